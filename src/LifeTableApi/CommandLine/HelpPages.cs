using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Hosting;
using static LifeTableApi.CommandLine.HelpMessages;

namespace LifeTableApi.CommandLine;

/// <summary>Writes --help. The parser's own help is not used, since it speaks only the system's language.</summary>
internal sealed class HelpPages(Language language, BatchRoutes routes)
{
    private const string Program = "lifetable-api";

    private static readonly Row[] RunOptionRows =
    [
        new("-o, --output FILE", new OutputOption()),
        new("--format csv|xlsx|ndjson|svg", new FormatOption()),
        new("--layout publication", new LayoutOption()),
        new("--columns e0|summary", new ColumnsOption()),
        new("--csvStyle semicolon", new CsvStyleOption()),
        new("--item N", new ItemOption()),
        new($"--lang {string.Join('|', LanguageTags.All)}", new LanguageOption()),
        new("--warnings some|all|none", new WarningsOption()),
        new("--sex male|female|both", new SexOption()),
        new("--sheet NAME, --range A5:H106", new CellsOption()),
        new("--column.age A, --column.mx B", new ColumnOption()),
        new("--filter.COLUMN VALUE", new FilterOption()),
    ];

    private static readonly string[] Examples =
    [
        $"{Program} run tables deaths.csv population.csv --output tables.xlsx --layout publication",
        $"{Program} run from-rates rates.xlsx --sex male --per 1000 --closure.law automatic -o tables.csv",
        $"{Program} run automatic Mx_5x1.txt --dates 2030,2040,2050 --columns e0",
    ];

    /// <summary>What is said of each route and its fields comes from there, and is only in English.</summary>
    private bool ReadsApiDocumentation => language == Language.English;

    public int ShowCommands()
    {
        Paragraph(new About());
        Table(
            new Usage(),
            [
                new($"{Program} [--port N | --urls URL]", new ServeCommand(WebServer.DefaultPort)),
                new($"{Program} run ROUTE FILE... [-o FILE]", new HelpMessages.RunCommand()),
                new($"{Program} backup FILE", new BackupCommand()),
                new($"{Program} healthcheck [URL]", new HealthCommand()),
                new($"{Program} --version", new VersionCommand()),
            ]
        );
        Lines(new ExamplesHeading(), Examples.Take(1));
        Console.Out.WriteLine(new Settings().In(language));
        Console.Out.WriteLine(new MoreOnRun().In(language));
        return ExitCodes.Succeeded;
    }

    /// <param name="route">Null for the command as a whole.</param>
    public int ShowRun(string? route)
    {
        var name = route is null ? BatchRoutes.AnyTables : routes.Require(route);
        if (name != BatchRoutes.AnyTables)
            return ShowRoute(routes.Named(name));

        var withFiles = routes.All.Where(operation => operation.FileInput is not null);
        var withoutFiles = routes.All.Except(withFiles).Select(operation => operation.Name);

        Lines(new Usage(), [$"{Program} run ROUTE FILE... [--output FILE] [--OPTION VALUE]..."]);
        Paragraph(new AboutFiles());
        Table(new RoutesHeading(), [new(BatchRoutes.AnyTables, new AnyTablesRoute()), .. withFiles.Select(RowOf)]);
        Lines(new NdjsonRoutesHeading(), [string.Join(", ", withoutFiles)]);
        Table(new OptionsHeading(), RunOptionRows);
        Paragraph(new MoreOnRoute());
        Lines(new ExamplesHeading(), Examples);
        Console.Out.WriteLine(new ExitCodesMean().In(language));
        return ExitCodes.Succeeded;
    }

    private IEnumerable<string> LinesOf(RequestOption option)
    {
        yield return $"--{option.Path} {option.Sketch}";
        if (ReadsApiDocumentation && option.Summary is { } summary)
            yield return "    " + summary;
    }

    private int ShowRoute(Operation operation)
    {
        Lines(new Usage(), [$"{Program} run {operation.Name} FILE... [--output FILE] [--OPTION VALUE]..."]);
        if (ReadsApiDocumentation)
            Paragraph(Text.Verbatim($"{operation.Summary}. {operation.Description}"));
        if (operation.FileInput is null)
            Paragraph(new TakesNdjson());

        var options = new RequestOptions(operation).All();
        Lines(new RouteOptionsHeading(), options.SelectMany(LinesOf));
        Console.Out.WriteLine(new MoreOnRun().In(language));
        return ExitCodes.Succeeded;
    }

    private Row RowOf(Operation operation) =>
        new(operation.Name, Text.Verbatim(ReadsApiDocumentation ? operation.Summary : ""));

    private void Paragraph(Text text)
    {
        Console.Out.WriteLine(text.In(language));
        Console.Out.WriteLine();
    }

    private void Table(Text heading, Row[] rows)
    {
        var width = rows.Select(row => row.Typed.Length).DefaultIfEmpty().Max();
        Lines(heading, rows.Select(row => $"{row.Typed.PadRight(width)}  {row.Meaning.In(language)}".TrimEnd()));
    }

    private void Lines(Text heading, IEnumerable<string> lines)
    {
        Console.Out.WriteLine(heading.In(language));
        foreach (var line in lines)
            Console.Out.WriteLine("  " + line);
        Console.Out.WriteLine();
    }

    private sealed record Row(string Typed, Text Meaning);
}
