using LifeTableApi.Benchmarks;

// Every load goes to a service started here, on loopback, and is bounded in count or time.
Dictionary<string, Func<Task<bool>>> parts = new()
{
    ["methods"] = Methods.RunAsync,
    ["requests"] = Requests.RunAsync,
    ["batches"] = Batches.RunAsync,
    ["scale"] = Scale.RunAsync,
    ["soak"] = Soak.RunAsync,
};
var chosen = args.Length > 0 ? args : [.. parts.Keys.Where(name => name != "soak")];
if (!chosen.All(parts.ContainsKey))
{
    Console.Error.WriteLine($"Name any of: {string.Join(", ", parts.Keys)}. By default, all but soak are run.");
    return 2;
}

var met = true;
foreach (var name in chosen)
{
    Console.WriteLine($"\n## {name}, on {Environment.ProcessorCount} cores");
    met &= await parts[name]();
}
return met ? 0 : 1;
