using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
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

    private static readonly Parameter[] ColumnOptions =
    [
        new("column.age", "The column of ages, by letter or heading."),
        new(
            "column.mx",
            "The columns of rates, by letter or heading, with commas between. "
                + "Likewise column.qx, .lx, .nLx, .ratios, .deaths, .population, .first, .second and .ax."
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
