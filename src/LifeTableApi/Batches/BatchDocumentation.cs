using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Uploads;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Batches;

/// <summary>The routes that take an upload, for the OpenAPI document.</summary>
internal static class BatchDocumentation
{
    public const string Description =
        "The body is a CSV, TSV, xlsx, xls or Human Mortality Database file, recognised by its content; "
        + "or NDJSON, one request a line with an optional key object. "
        + "Counts may come as two parts named deaths and population. "
        + "Any field of the route's request can go in the query, such as sex=male, per=1000 or closure.law=kannisto. "
        + "The answer is NDJSON in input order: each line is that route's result with its key, or {key, sex, error}. "
        + "The route tables chooses the calculation and the most exact columns itself. "
        + "A reading option can be given for one part, as in deaths.separator=tab.";

    public const string PreviewDescription =
        "Up to 40 rows and 40 columns, with what each was taken for, the tables that a batch would find, "
        + "and any problem with its fixes. It takes a batch's options, and answers 200 if the cells can be read.";

    private static readonly Parameter Sex = new(
        "sex",
        "The sex of tables that state none. A file's tables of another sex are left out."
    )
    {
        Values = Words.All(typeof(Sex)),
    };

    private static readonly Parameter Item = new(
        "item",
        "Answers for one table alone, by its place from 1, as its own route would. "
            + "That allows format=svg and its options."
    )
    {
        IsWholeNumber = true,
    };

    private static readonly Parameter End = new(
        BatchEnd.Name,
        "Closes NDJSON or CSV with a record of the counts. An answer that lacks it was cut short."
    )
    {
        Values = [BatchEnd.Counts],
    };

    private static readonly Parameter Echo = new(
        BatchQuery.Echo,
        "Adds to each NDJSON result its route, and the request that gives it there."
    )
    {
        Values = [BatchQuery.EchoOfRequest],
    };

    /// <summary>The fields that a file can't give to the routes for counts, censuses and projections.</summary>
    private static readonly Parameter[] FieldsBesideFiles =
    [
        new("years", "For counts: the years over which the deaths were counted. The default is 1."),
        new("completeness", "For from-counts and small-areas: the share of deaths that is registered, such as 0.9."),
        new("smoothing.method", "For from-counts: how to smooth the rates.") { Values = ["graduation", "topals"] },
        new("closure.openAge", "The age at which the table is to end.") { IsWholeNumber = true },
        new("confidence", "The level of the intervals. The default is 0.95."),
        new("groupBy", "For small-areas: the keys that divide the areas into regions, with commas between."),
        new("first.date", "For censuses: the date of the first, such as 2010-07-01, unless the file gives it."),
        new("second.date", "For censuses: the date of the second."),
        new("first.omission", "For censuses: the net omission of the first, such as 0.03."),
        new("second.omission", "For censuses: the net omission of the second."),
        new("q5", "For censuses: the probability of dying before age 5."),
        new("births", "For from-censuses, the births between them; for from-counts, those of the same years."),
        new("dates", "For projections: the dates wanted, as decimal years with commas between, such as 2030,2040."),
        new("initialDate", "For a projection from one table: its date, as a decimal year."),
        new("e0", "For automatic and Lee-Carter projections: a life expectancy to follow on each date."),
        new("excludeYears", "For projections from a series: years to leave out, such as 2020,2021."),
        new("pace.limitDate", "For projections toward a limit: when it is reached."),
        new("pace.target.date", "For projections toward a limit, in place of pace.limitDate: the date of a target."),
        new("pace.target.e0", "The life expectancy on that date."),
        new("limit.stored", "For projections toward a limit: its name. The default is celade-1982."),
        new("limit.e0", "With limit.stored: a life expectancy to raise that limit to."),
        new("born", "For cohort: the date of birth, such as 1960.5."),
    ];

    private static readonly Parameter[] ColumnOptions =
    [
        new("column.age", "The column of ages, by letter or heading."),
        new(
            "column.mx",
            "The columns of rates, by letter or heading, with commas between. "
                + "Likewise column.qx, .lx, .nLx, .ratios, .deaths, .population, .first, .second, .netMigration and .ax."
        ),
        new(
            "column.born",
            "For child-mortality, the column of children ever born. Likewise column.women, .dead, .surviving, .births "
                + "and .meanAge; and for orphanhood, column.alive, .dead, .respondents and .unknown."
        ),
        new("range", "The cells to read, such as A5:H106, A:H or 5:106."),
        new("headerRows", "How many rows the header has, from 0 to 8.") { IsWholeNumber = true },
        new(
            "ages",
            "Which way the ages run. Also filter.COLUMN=value keeps some rows, and label.TEXT=MEANING explains a label."
        )
        {
            Values = ["down", "across"],
        },
        new("rows", "Whether each row is an age group, or one death to be counted.") { Values = ["groups", "deaths"] },
        new("column.weight", "Where each row is a death, the column that says how many it stands for."),
        new("keys", "The columns that tell tables apart, with commas between."),
        new("missingDeaths", "Reads every absent row and missing value among deaths as none.") { Values = ["zero"] },
        new("yearSpan", "The years of a series to use, such as 1950-2020 or 1950-."),
        new("sexCodes", "What a sex column's codes mean, such as 1:male,2:female."),
        new("decimal", "The decimal mark in numbers such as 1.234.") { Values = ["point", "comma"] },
    ];

    private static readonly Parameter[] CellOptions =
    [
        new(
            "sheet",
            "Read only this sheet of a workbook. For counts, sheet.deaths and sheet.population name one for each."
        ),
        new("separator", "What separates a text file's columns.") { Values = ReadingOptions.SeparatorNames },
        new("encoding", "A text file's encoding, such as windows-1252."),
    ];

    public static RouteNotes OfBatch(BatchRoutes routes)
    {
        // The example bodies are those of the first route.
        var route = Parameter.InPath("route", "The calculation to run on each table.", example: routes.Names[0]);
        var anyRoute = route with { Values = routes.Names };
        var requestFields = routes
            .All.SelectMany(operation => operation.BatchParameters)
            .Concat(FieldsBesideFiles)
            .DistinctBy(field => field.Name);

        return new RouteNotes
        {
            Errors = [404, 413, 415, 503],
            Parameters =
            [
                anyRoute,
                Sex,
                .. requestFields,
                Item,
                End,
                Echo,
                .. ColumnOptions,
                .. CellOptions,
                .. OutputParameters.Sheets(OutputFormat.Ndjson),
            ],
            DescribeBodies = (operation, context) => DescribeBatch(operation, context, routes),
            Result = "One line for each table: its result, or a BatchFailure. With `format`, a CSV file or a workbook.",
        };
    }

    public static RouteNotes OfPreview() =>
        new()
        {
            Errors = [413, 503],
            Parameters =
            [
                new("from", "The first row wanted. The default is 1.") { IsWholeNumber = true },
                new("route", "The batch route to read the file for. The default is tables."),
                new(
                    "tables",
                    "How many tables to try, up to 20 (the default). With 0, the preview stops at the routes."
                )
                {
                    IsWholeNumber = true,
                },
                Sex,
                .. ColumnOptions,
                .. CellOptions,
            ],
            DescribeBodies = (operation, _) => operation.RequestBody = Required(FileBodies()),
        };

    private static void DescribeBatch(OpenApiOperation operation, OperationFilterContext context, BatchRoutes routes)
    {
        // No schema refers to it, since OpenAPI can't describe the lines of NDJSON, but clients need it.
        context.SchemaGenerator.GenerateSchema(typeof(BatchFailure), context.SchemaRepository);

        var bodies = FileBodies();
        bodies[MediaTypes.Ndjson] = TextBody(example: "batch.ndjson");
        bodies[MediaTypes.Form] = new OpenApiMediaType { Schema = Form(routes) };
        operation.RequestBody = Required(bodies);

        Dictionary<string, OpenApiMediaType> answers = new() { [MediaTypes.Ndjson] = new() { Schema = Binary() } };
        operation.Responses!["200"] = new OpenApiResponse { Content = answers };
    }

    private static OpenApiSchema Form(BatchRoutes routes)
    {
        Dictionary<string, IOpenApiSchema> parts = new() { ["file"] = Binary("One file with everything.") };
        foreach (var (name, description) in routes.FileInputs.SelectMany(input => input.DocumentedParts))
            parts.TryAdd(name, Binary(description));
        foreach (var pair in routes.Pairs)
        {
            var first = ReadOptions.NameOf(pair.First);
            var second = ReadOptions.NameOf(pair.Second);
            parts.TryAdd(first, Binary($"For {pair.Route}, with {second}."));
            parts.TryAdd(second, Binary($"For {pair.Route}, with {first}."));
        }

        return new OpenApiSchema { Type = JsonSchemaType.Object, Properties = parts };
    }

    private static Dictionary<string, OpenApiMediaType> FileBodies() =>
        new()
        {
            [MediaTypes.Csv] = TextBody(example: "chile-1970-rates.csv"),
            [MediaTypes.Bytes] = new OpenApiMediaType { Schema = Binary() },
        };

    private static OpenApiRequestBody Required(Dictionary<string, OpenApiMediaType> bodies) =>
        new() { Required = true, Content = bodies };

    private static OpenApiMediaType TextBody(string example) =>
        new()
        {
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
            Example = Workbench.Example(example),
        };

    private static OpenApiSchema Binary(string? description = null) =>
        new()
        {
            Type = JsonSchemaType.String,
            Format = "binary",
            Description = description,
        };
}
