using LifeTableApi.Benchmarks;

// Every load goes to a service started here, on loopback, and is bounded in count or time.
// A part says whether it met all its targets.
Dictionary<string, Func<Task<bool>>> parts = new()
{
    ["methods"] = () => Task.FromResult(Methods.Run()),
    ["requests"] = Requests.RunAsync,
    ["batches"] = Batches.RunAsync,
    ["scale"] = Scale.RunAsync,
    ["areas"] = Areas.RunAsync,
    ["overload"] = Overload.RunAsync,
    ["soak"] = Soak.RunAsync,
};

const int AllTargetsMet = 0;
const int TargetMissed = 1;
const int UnknownPart = 2;

if (args is ["compare", var otherFolder, var ourFolder])
{
    await Comparison.RunAsync(otherFolder, ourFolder);
    return AllTargetsMet;
}

var chosen = args.Length > 0 ? args : [.. parts.Keys.Where(name => name != "soak")];
if (!chosen.All(parts.ContainsKey))
{
    Console.Error.WriteLine($"Name any of: {string.Join(", ", parts.Keys)}. By default, all but soak are run.");
    Console.Error.WriteLine("Or give compare, and the folders of two published builds, the older first.");
    return UnknownPart;
}

var allMet = true;
foreach (var name in chosen)
{
    Console.WriteLine($"\n## {name}, on {Environment.ProcessorCount} cores");
    allMet &= await parts[name]();
}
return allMet ? AllTargetsMet : TargetMissed;
