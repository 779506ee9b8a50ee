using LifeTableApi.Domain.Messages;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using Microsoft.Extensions.Primitives;

namespace LifeTableApi.CommandLine;

/// <summary>How many of a run's warnings go to standard error. The output has them all.</summary>
internal enum WarningsShown
{
    Some,
    All,
    None,
}

/// <summary>A run's options, sorted into its own, the service's settings, and the batch's query.</summary>
internal sealed class RunOptions
{
    public const string WarningsOption = "warnings";

    private const string FormatOption = "format";

    // Taken as a file, it would replace the one that a shell is appending to.
    private const string StandardOutputDevice = "/dev/stdout";

    private static readonly string[] Own = [Arguments.Output, WarningsOption];

    private static readonly Dictionary<string, OutputFormat> FormatsByEnding = new(StringComparer.OrdinalIgnoreCase)
    {
        [".xlsx"] = OutputFormat.Xlsx,
        [".csv"] = OutputFormat.Csv,
        [".ndjson"] = OutputFormat.Ndjson,
        [".jsonl"] = OutputFormat.Ndjson,
        [".svg"] = OutputFormat.Svg,
    };

    public RunOptions(Arguments arguments, Language language)
    {
        var output = arguments.ValueOf(Arguments.Output);
        OutputPath = output is null or InputFile.Standard or StandardOutputDevice ? null : output;
        Warnings = WarningsIn(arguments);

        Dictionary<string, StringValues> query = new(StringComparer.OrdinalIgnoreCase);
        foreach (var name in arguments.Options.Select(option => option.Key).Except(Own))
        {
            if (IsSetting(name))
                Settings[name] = arguments.ValueOf(name);
            else
                query[name] = StringValues.Concat(query.GetValueOrDefault(name), arguments.ValueOf(name));
        }

        query.TryAdd(Languages.Option, LanguageTags.Of(language));
        query[FormatOption] = Format(query.GetValueOrDefault(FormatOption), isOneItem: query.ContainsKey("item"));
        Query = QueryString.Create(query);
    }

    /// <summary>Null for standard output.</summary>
    public string? OutputPath { get; }

    public WarningsShown Warnings { get; }

    public Dictionary<string, string?> Settings { get; } = [];

    public QueryString Query { get; }

    /// <summary>Such as Limits:UploadMegabytes. In filter.a:b, the colon is part of a heading.</summary>
    private static bool IsSetting(string name) => name.Split('.')[0].Contains(':');

    private static WarningsShown WarningsIn(Arguments arguments)
    {
        if (arguments.ValueOf(WarningsOption) is not { } word)
            return WarningsShown.Some;
        if (Words.Parse<WarningsShown>(word) is { } shown)
            return shown;

        var allowed = Words.All(typeof(WarningsShown));
        throw new MisuseException(new HttpMessages.ValueNotAllowed("--" + WarningsOption, Excerpt.Of(word), allowed));
    }

    /// <param name="asked">By the option, which the batch checks.</param>
    /// <param name="isOneItem">One table is JSON, where a batch is a line of it for each.</param>
    private string Format(string? asked, bool isOneItem)
    {
        if (OutputPath is null)
        {
            if (asked == Words.Of(OutputFormat.Xlsx) && !Console.IsOutputRedirected)
                throw new MisuseException(new RunMessages.WorkbookToTerminal());
            return asked ?? Words.Of(OutputFormat.Csv);
        }

        var ending = Path.GetExtension(OutputPath);
        if (isOneItem && ending.Equals(".json", StringComparison.OrdinalIgnoreCase))
            return asked ?? Words.Of(OutputFormat.Json);
        if (!FormatsByEnding.TryGetValue(ending, out var format))
        {
            string[] endings = [.. FormatsByEnding.Keys];
            return asked ?? throw new MisuseException(new RunMessages.FormatUnknown(OutputPath, endings));
        }

        var named = Words.Of(format);
        if (asked is not null && asked != named)
            throw new MisuseException(new RunMessages.FormatsDiffer(OutputPath, Excerpt.Of(asked)));
        return named;
    }
}
