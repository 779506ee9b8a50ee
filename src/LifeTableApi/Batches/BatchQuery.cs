using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Sources;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Requests;

namespace LifeTableApi.Batches;

/// <summary>A batch's query string: how to answer, how to read a file, and request fields that apply to every table.</summary>
internal sealed class BatchQuery
{
    private static readonly Measure[] Nameable =
    [
        .. Enum.GetValues<Measure>().Where(measure => measure is not (Measure.Other or Measure.Width)),
    ];
    private static readonly Measure[] Paired = [Measure.Deaths, Measure.Population, Measure.First, Measure.Second];

    private readonly ReadOptions reading;
    private readonly Dictionary<Measure, string?> sheets;

    public BatchQuery(HttpRequest request, Operation operation)
    {
        var query = new QueryReader(request);
        Output = OutputOptions.From(request, query);
        Item = query.Whole("item", 1, int.MaxValue);
        if (Output.Format == OutputFormat.Svg && Item is null)
        {
            query.Faults.Add(
                new(
                    "format",
                    new(
                        $"A chart shows one table of a batch. Choose it, as in item=1.",
                        $"Un gráfico muestra una tabla del lote. Elíjala, como en item=1."
                    )
                )
            );
        }

        var outputOptions = query.Known.Count;
        reading = ColumnOptions(query, TextOptions(query));
        sheets = Paired.ToDictionary(measure => measure, measure => query.Text($"sheet.{ReadOptions.NameOf(measure)}"));
        FileOptionsGiven = [.. query.Known.Skip(outputOptions).Where(request.Query.ContainsKey)];

        JsonObject fields = [];
        foreach (var name in query.Unread.ToArray())
            AddField(fields, operation.RequestType, name, query);
        var (template, faults) = RequestReader.Read<object>(
            JsonSerializer.SerializeToUtf8Bytes(fields),
            operation.RequestType
        );
        query.Faults.AddRange(faults);
        if (query.Faults.Count > 0)
            throw ProblemException.Invalid(query.Faults);
        Template = (RequestBody)template;
        reading = reading with { Sex = Words.Parse<Sex>(request.Query["sex"]) };
    }

    public OutputOptions Output { get; }

    /// <summary>The place, from 1, of the one table wanted.</summary>
    public int? Item { get; }

    /// <summary>A request that holds only the fields in the query.</summary>
    public RequestBody Template { get; }

    /// <summary>Their paths, such as closure.law.</summary>
    public List<string> Fields { get; } = [];

    public IReadOnlyList<string> FileOptionsGiven { get; }

    public ReadOptions Reading(Measure measure) =>
        reading with
        {
            Sheet = sheets.GetValueOrDefault(measure) ?? reading.Sheet,
        };

    /// <summary>The options that decide how a file is cut into cells.</summary>
    public static ReadOptions TextOptions(QueryReader query) =>
        new()
        {
            Sheet = query.Text("sheet"),
            Separator = query.Value<char?>(
                "separator",
                text =>
                    text switch
                    {
                        "comma" => ',',
                        "semicolon" => ';',
                        "tab" => '\t',
                        "pipe" => '|',
                        "space" => ' ',
                        _ => null,
                    },
                "comma",
                "semicolon",
                "tab",
                "pipe",
                "space"
            ),
            Encoding = query.Value("encoding", TextEncoding.Named, "utf-8", "utf-16", "windows-1252", "ibm850"),
        };

    private static ReadOptions ColumnOptions(QueryReader query, ReadOptions text) =>
        text with
        {
            DecimalMark = query.Value<char?>(
                "decimal",
                mark =>
                    mark switch
                    {
                        "comma" or "," => ',',
                        "point" or "." => '.',
                        _ => null,
                    },
                "comma",
                "point"
            ),
            AgeColumn = query.Text("column.age"),
            KeyColumns = query.Text("keys") is { } keys ? List(keys) : null,
            Columns = Nameable
                .Select(measure => (measure, Names: query.Text($"column.{ReadOptions.NameOf(measure)}")))
                .Where(pair => pair.Names is not null)
                .ToDictionary(pair => pair.measure, pair => List(pair.Names!)),
            SexCodes = query.Value("sexCodes", SexCodes, "1:male,2:female") ?? [],
        };

    /// <summary>Commas inside brackets belong to a heading, as in m(x,n).</summary>
    private static string[] List(string text) =>
        [
            .. System
                .Text.RegularExpressions.Regex.Split(text, @",(?![^()]*\))")
                .Select(name => name.Trim())
                .Where(name => name.Length > 0),
        ];

    private static Dictionary<string, Sex>? SexCodes(string text)
    {
        Dictionary<string, Sex> codes = [];
        foreach (var pair in text.Split(','))
        {
            if (
                pair.Split(':', StringSplitOptions.TrimEntries) is not [var code, var word]
                || Words.Parse<Sex>(word) is not { } sex
            )
            {
                return null;
            }
            codes[code] = sex;
        }
        return codes;
    }

    private static JsonNode? Value(string text, Type type)
    {
        var info = Json.Options.GetTypeInfo(type = Nullable.GetUnderlyingType(type) ?? type);
        if (info.Kind == JsonTypeInfoKind.Enumerable || (type == typeof(NumberOrColumn) && text.Contains(',')))
        {
            return new JsonArray([
                .. text.Split(',').Select(item => item is "" or "null" ? null : Value(item, typeof(double))),
            ]);
        }
        return
            type != typeof(string)
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : text;
    }

    private void AddField(JsonObject fields, Type type, string name, QueryReader query)
    {
        var (steps, path) = (name.Split('.'), "");
        foreach (var (i, step) in steps.Index())
        {
            var known = Json
                .Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type)
                .Properties.Where(property => property.Set is not null && property.Name != "key")
                .ToArray();
            if (
                Array.Find(known, property => property.Name.Equals(step, StringComparison.OrdinalIgnoreCase))
                    is not { } found
                || fields[found.Name] is JsonValue or JsonArray
            )
            {
                var (shown, options) = (Excerpt.Of(name), known.Select(property => path + property.Name));
                query.Faults.Add(
                    new(shown, UnknownName.Message("?" + shown, name, i > 0 ? options : options.Concat(query.Known)))
                );
                return;
            }
            (type, path) = (found.PropertyType, $"{path}{found.Name}.");
            if (i < steps.Length - 1)
                fields = (JsonObject)(fields[found.Name] ??= new JsonObject());
            else
                fields[found.Name] = Value(query.Text(name) ?? "", type);
        }
        Fields.Add(path[..^1]);
    }
}
