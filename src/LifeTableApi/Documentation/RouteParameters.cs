using System.Text.Json.Nodes;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Output;
using Microsoft.OpenApi;

namespace LifeTableApi.Documentation;

/// <summary>The path, query and header parameters of each route. Handlers read them by hand, in order to refuse unknown ones.</summary>
internal static class RouteParameters
{
    private static readonly string[] Sexes = Words.All(typeof(Sex));

    public static IEnumerable<IOpenApiParameter> Of(string route, bool hasFormats) =>
        [
            .. Own(route),
            .. !hasFormats
                ? []
                : Sheets(route == "batch" ? ["ndjson", "csv", "xlsx", "svg"] : ["json", "csv", "xlsx", "svg"]),
            .. hasFormats && route != "batch" ? Charts(route) : [],
        ];

    private static OpenApiParameter[] Own(string route) =>
        route switch
        {
            "get-table" =>
            [
                .. Address("celade-1982"),
                Query("version", "An earlier version, even of a deleted table.", type: JsonSchemaType.Integer),
            ],
            "list-versions" => Address("celade-1982"),
            "put-table" =>
            [
                .. Address("my-limit"),
                IfMatch(),
                Header("If-None-Match", "* to write only if the table doesn't exist yet."),
            ],
            "delete-table" => [.. Address("my-limit"), IfMatch()],
            "list-west-levels" => [Query("sex", "One sex. By default, both are listed.", ["male", "female"])],
            "get-west-level" =>
            [
                Needed(
                    Query("level", "The level, from 1 to 25.", type: JsonSchemaType.Integer),
                    22,
                    ParameterLocation.Path
                ),
                Needed(Query("sex", "The sex.", ["male", "female"]), "male", ParameterLocation.Query),
            ],
            "batch" => [.. Batch(), .. Cutting()],
            "preview-file" =>
            [
                Query("from", "The first row wanted. The default is 1.", type: JsonSchemaType.Integer),
                .. Cutting(),
            ],
            _ => [],
        };

    private static OpenApiParameter[] Address(string example) =>
        [
            Needed(Query("name", "The table's name."), example, ParameterLocation.Path),
            Needed(Query("sex", "The sex.", Sexes), "male", ParameterLocation.Path),
        ];

    private static OpenApiParameter IfMatch() =>
        Header(
            "If-Match",
            "The ETag that you read, with its quotes. The write is refused if the table has changed since."
        );

    private static OpenApiParameter[] Batch() =>
        [
            Needed(
                Query(
                    "route",
                    "The calculation to run on each table.",
                    [.. Operations.All.Select(operation => operation.Name)]
                ),
                "from-rates",
                ParameterLocation.Path
            ),
            Query("sex", "The sex of tables that state none. A file's tables of another sex are left out.", Sexes),
            Query(
                "per",
                "The unit of rates or probabilities: 1, 1000 or 100000. By default, a unit in the heading.",
                type: JsonSchemaType.Integer
            ),
            Query("axRule", "The rule for ax after early childhood.", Words.All(typeof(AxRule))),
            Query("method", "The route's method, such as smooth, moya or lerda."),
            Query(
                "item",
                "Answers for one table alone, by its place from 1, as its own route would. That allows format=svg and its options.",
                type: JsonSchemaType.Integer
            ),
            Query("column.age", "The column of ages, by letter or heading."),
            Query(
                "column.mx",
                "The columns of rates, by letter or heading, with commas between. Likewise column.qx, .lx, .nLx, .ratios, .deaths, .population, .first, .second and .ax."
            ),
            Query("keys", "The columns that tell tables apart, with commas between."),
            Query("sexCodes", "What a sex column's codes mean, such as 1:male,2:female."),
            Query("decimal", "The decimal mark in numbers such as 1.234.", ["point", "comma"]),
        ];

    private static OpenApiParameter[] Cutting() =>
        [
            Query(
                "sheet",
                "Read only this sheet of a workbook. For counts, sheet.deaths and sheet.population name one for each."
            ),
            Query("separator", "What separates a text file's columns.", ["comma", "semicolon", "tab", "pipe", "space"]),
            Query("encoding", "A text file's encoding, such as windows-1252."),
        ];

    private static OpenApiParameter[] Sheets(string[] formats) =>
        [
            Query("format", "The form of the answer.", formats),
            Query("lang", "The language of messages, headings and charts. By default, Accept-Language.", ["en", "es"]),
            Query("columns", "e0 gives one summary row for each table.", ["e0"]),
            Query("csvStyle", "With format=csv: semicolon also writes decimal commas.", Words.All(typeof(CsvStyle))),
        ];

    private static OpenApiParameter[] Charts(string route)
    {
        var projects = Operations.All.Any(operation =>
            operation.Name == route && operation.ResultType.Name.StartsWith("Projection", StringComparison.Ordinal)
        );
        var bySex = projects && route.EndsWith("by-sex", StringComparison.Ordinal);
        ChartKind[] own =
            bySex ? [ChartKind.E0, ChartKind.Gap, ChartKind.Fan]
            : projects ? [ChartKind.E0, ChartKind.Fan]
            : route == "comparisons" ? [ChartKind.Contributions]
            : [];
        return
        [
            Query(
                "chart",
                "With format=svg: what to draw. The default is the first.",
                [.. own.Concat(TableCharts.Kinds).Select(kind => Words.Of(kind))]
            ),
            .. bySex
                ?
                [
                    Query(
                        "chartSex",
                        "With format=svg: whose chart by age to draw. The default is female.",
                        ["male", "female"]
                    ),
                ]
                : Array.Empty<OpenApiParameter>(),
            Query("title", "With format=svg: a title of your own."),
            Query(
                "width",
                "With format=svg: the width in pixels, from 300 to 2000. The default is 760.",
                type: JsonSchemaType.Integer
            ),
        ];
    }

    private static OpenApiParameter Query(
        string name,
        string description,
        string[]? values = null,
        JsonSchemaType type = JsonSchemaType.String
    ) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Query,
            Description = description,
            Schema = new OpenApiSchema { Type = type, Enum = values?.Select(value => (JsonNode)value).ToList() },
        };

    private static OpenApiParameter Header(string name, string description) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Header,
            Description = description,
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };

    private static OpenApiParameter Needed(OpenApiParameter parameter, JsonNode example, ParameterLocation location)
    {
        (parameter.Required, parameter.Example, parameter.In) = (true, example, location);
        return parameter;
    }
}
