using System.CommandLine;
using LifeTableApi.Http;

namespace LifeTableApi.CommandLine;

/// <summary>What follows a command's name.</summary>
/// <param name="Operands">Such as a route and its files.</param>
/// <param name="Options">By their names without dashes. The value is null where none was given.</param>
internal sealed record Arguments(
    IReadOnlyList<string> Operands,
    IReadOnlyList<KeyValuePair<string, string?>> Options,
    bool WantsHelp
)
{
    public const string Output = "output";

    private const string Dashes = "--";
    private const string Help = "help";

    // A file's name may start with @, and a value such as -0.5 is no bundle of options.
    private static readonly ParserConfiguration Syntax = new()
    {
        ResponseFileTokenReplacer = null,
        EnablePosixBundling = false,
    };

    public string? Language => Options.LastOrDefault(option => option.Key == Languages.Option).Value;

    /// <summary>
    /// Options such as --filter.COLUMN and --Limits:UploadMegabytes can't be listed beforehand. So each that is typed
    /// is declared to the parser, and whoever reads the options refuses those that it doesn't know.
    /// </summary>
    public static Arguments Parse(IReadOnlyList<string> args)
    {
        var optionsEnd = args.TakeWhile(arg => arg != Dashes).Count();
        var typed = args.Take(optionsEnd).Where(IsLongOption).Select(NameIn);
        var declared = typed.Append(Output).Where(name => name != Help).Distinct().ToDictionary(name => name, Declare);
        declared[Output].Aliases.Add("-o");

        var operands = new Argument<string[]>("operands");
        var help = new Option<bool>(Dashes + Help, "-h") { Arity = ArgumentArity.Zero };
        var command = new Command("lifetable-api") { operands, help };
        foreach (var option in declared.Values)
            command.Add(option);

        string[] escaped = [.. args.Take(optionsEnd).Select(Escaped), .. args.Skip(optionsEnd)];
        var parsed = command.Parse(escaped, Syntax);
        return new Arguments(
            parsed.GetValue(operands) ?? [],
            [.. declared.SelectMany(option => Given(option.Key, option.Value, parsed))],
            WantsHelp: parsed.GetResult(help) is { Implicit: false }
        );
    }

    /// <summary>Null if the option is absent.</summary>
    public string? ValueOf(string name) =>
        Options.Where(option => option.Key == name).ToArray() switch
        {
            [] => null,
            [{ Value: { } value }] => value,
            [_] => throw new MisuseException(new CommandMessages.OptionNeedsValue(name)),
            _ => throw new MisuseException(new HttpMessages.GivenTwice(Dashes + name)),
        };

    private static bool IsLongOption(string arg) =>
        arg.StartsWith(Dashes, StringComparison.Ordinal) && NameIn(arg).Length > 0;

    private static string NameIn(string option) => option[Dashes.Length..].Split('=')[0];

    /// <summary>The parser allows no space in a name, and takes a colon for the start of the value.</summary>
    private static string Escaped(string arg)
    {
        if (!IsLongOption(arg))
            return arg;

        var name = NameIn(arg);
        return Dashes + Uri.EscapeDataString(name) + arg[(Dashes.Length + name.Length)..];
    }

    private static Option<string[]> Declare(string name) =>
        new(Escaped(Dashes + name)) { Arity = ArgumentArity.ZeroOrMore };

    private static IEnumerable<KeyValuePair<string, string?>> Given(string name, Option option, ParseResult parsed)
    {
        if (parsed.GetResult(option) is not { Implicit: false } result)
            return [];

        var values = result.Tokens.Select(string? (token) => token.Value).DefaultIfEmpty();
        return values.Select(value => KeyValuePair.Create(name, value));
    }
}
