using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Sources;
using LifeTableApi.Inversion;

namespace LifeTableApi.Batches;

/// <summary>A batch's query string: how to answer, how to read a file, and request fields that apply to every table.</summary>
internal sealed class BatchQuery
{
    private static readonly Measure[] Nameable = [.. Enum.GetValues<Measure>().Where(measure => measure is not (Measure.Other or Measure.Width))];
    private static readonly Measure[] Paired = [Measure.Deaths, Measure.Population, Measure.First, Measure.Second];

    private readonly ReadOptions reading;
    private readonly Dictionary<Measure, string?> sheets;

    public BatchQuery(HttpRequest request, Operation operation)
    {
        var query = new QueryReader(request);
        Output = OutputOptions.From(request, query);
        if (Output.Format == OutputFormat.Svg)
            query.Faults.Add(new("format", new($"A batch has no chart. Send one of its tables to /api/v1/overlays?format=svg.", $"Un lote no tiene gráfico. Envíe una de sus tablas a /api/v1/overlays?format=svg.")));

        var outputOptions = query.Known.Count;
        reading = FileOptions(query);
        sheets = Paired.ToDictionary(measure => measure, measure => query.Text($"sheet.{ReadOptions.NameOf(measure)}"));
        FileOptionsGiven = [.. query.Known.Skip(outputOptions).Where(request.Query.ContainsKey)];

        JsonObject fields = [];
        foreach (var name in query.Unread.ToArray()) AddField(fields, operation.RequestType, name, query);
        var (template, faults) = RequestReader.Read(JsonSerializer.SerializeToUtf8Bytes(fields), operation.RequestType);
        query.Faults.AddRange(faults);
        if (query.Faults.Count > 0) throw ProblemException.Invalid(query.Faults);
        Template = (RequestBody)template;
        reading = reading with { Sex = Words.Parse<Sex>(request.Query["sex"]) };
    }

    public OutputOptions Output { get; }

    /// <summary>A request that holds only the fields in the query.</summary>
    public RequestBody Template { get; }

    /// <summary>Their paths, such as closure.law.</summary>
    public List<string> Fields { get; } = [];

    public IReadOnlyList<string> FileOptionsGiven { get; }

    public ReadOptions Reading(Measure measure) => reading with { Sheet = sheets.GetValueOrDefault(measure) ?? reading.Sheet };

    private static ReadOptions FileOptions(QueryReader query) => new()
    {
        Sheet = query.Text("sheet"),
        DecimalMark = query.Value<char?>("decimal", text => text switch { "comma" or "," => ',', "point" or "." => '.', _ => null }, "comma", "point"),
        Separator = query.Value<char?>("separator", text => text switch { "comma" => ',', "semicolon" => ';', "tab" => '\t', "pipe" => '|', "space" => ' ', _ => null },
            "comma", "semicolon", "tab", "pipe", "space"),
        Encoding = query.Value("encoding", TextEncoding.Named, "utf-8", "utf-16", "windows-1252", "ibm850"),
        AgeColumn = query.Text("column.age"),
        KeyColumns = query.Text("keys") is { } keys ? List(keys) : null,
        Columns = Nameable.Select(measure => (measure, Names: query.Text($"column.{ReadOptions.NameOf(measure)}")))
            .Where(pair => pair.Names is not null).ToDictionary(pair => pair.measure, pair => List(pair.Names!)),
        SexCodes = query.Value("sexCodes", SexCodes, "1:male,2:female") ?? [],
    };

    /// <summary>Commas inside brackets belong to a heading, as in m(x,n).</summary>
    private static string[] List(string text) => [.. System.Text.RegularExpressions.Regex.Split(text, @",(?![^()]*\))").Select(name => name.Trim()).Where(name => name.Length > 0)];

    private static Dictionary<string, Sex>? SexCodes(string text)
    {
        Dictionary<string, Sex> codes = [];
        foreach (var pair in text.Split(','))
        {
            if (pair.Split(':', StringSplitOptions.TrimEntries) is not [var code, var word] || Words.Parse<Sex>(word) is not { } sex) return null;
            codes[code] = sex;
        }
        return codes;
    }

    private static JsonNode? Value(string text, Type type)
    {
        var info = Json.Options.GetTypeInfo(type = Nullable.GetUnderlyingType(type) ?? type);
        if (info.Kind == JsonTypeInfoKind.Enumerable || (type == typeof(GrowthRates) && text.Contains(',')))
            return new JsonArray([.. text.Split(',').Select(item => item is "" or "null" ? null : Value(item, typeof(double)))]);
        return type != typeof(string) && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : text;
    }

    private void AddField(JsonObject fields, Type type, string name, QueryReader query)
    {
        var (steps, path) = (name.Split('.'), "");
        foreach (var (i, step) in steps.Index())
        {
            var known = Json.Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type).Properties.Where(property => property.Set is not null && property.Name != "key").ToArray();
            if (Array.Find(known, property => property.Name.Equals(step, StringComparison.OrdinalIgnoreCase)) is not { } found || fields[found.Name] is JsonValue or JsonArray)
            {
                var (shown, options) = (ShapeCheck.Shorten(name), known.Select(property => path + property.Name));
                query.Faults.Add(new(shown, ShapeCheck.Unknown("?" + shown, name, i > 0 ? options : options.Concat(query.Known))));
                return;
            }
            (type, path) = (found.PropertyType, $"{path}{found.Name}.");
            if (i < steps.Length - 1) fields = (JsonObject)(fields[found.Name] ??= new JsonObject());
            else fields[found.Name] = Value(query.Text(name) ?? "", type);
        }
        Fields.Add(path[..^1]);
    }
}
