using System.Text.Json;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>JSON-stat (json-stat.org/format): a dataset of version 2, or a bundle or a collection of them.</summary>
internal sealed class JsonStatSource(TextFile file) : ICellSource
{
    private static readonly Message Unreadable = new StatisticsMessages.JsonStatUnreadable();

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        var text = file.ReadAll(stream);
        WholeFile.RequireAtMost(FileLimits.JsonValues, marks: ",[{", text);

        var datasets = Damage.Guard(() => DatasetsIn(JsonElement.Parse(text)), Unreadable);
        if (datasets.Count == 0)
            throw Damage.Unreadable(Unreadable);

        foreach (var (name, dataset) in datasets)
        {
            var cube = Damage.Guard(() => CubeOf(dataset), Unreadable);
            var rows = Damage.GuardEach(cube.Rows(Observations(dataset, cube.Size)), Unreadable);
            yield return new Sheet(datasets.Count > 1 ? name : null, rows) { AssumedEncoding = file.AssumedEncoding };
        }
    }

    private static List<(string? Name, JsonElement Dataset)> DatasetsIn(JsonElement root)
    {
        if (IsDataset(root))
            return [(null, root)];
        if (Child(Child(root, "link"), "item") is { } items)
            return [.. items.EnumerateArray().Where(IsDataset).Select(item => (Text(item, "label"), item))];

        var bundled = root.EnumerateObject().Where(member => IsDataset(member.Value));
        return [.. bundled.Select(member => (member.Name, member.Value))];
    }

    private static bool IsDataset(JsonElement element) =>
        Child(element, "dimension") is not null && Child(element, "value") is not null;

    private static Cube CubeOf(JsonElement dataset)
    {
        var all = dataset.GetProperty("dimension");

        // Version 1 keeps the list of dimensions among them.
        var holder = Child(dataset, "id") is { ValueKind: JsonValueKind.Array } ? dataset : all;
        var metrics = Strings(Child(Child(holder, "role"), "metric"));
        var ids = Strings(holder.GetProperty("id"));
        var dimensions = ids.ConvertAll(id => DimensionOf(id, all.GetProperty(id), metrics.Contains(id)));

        var sizes = holder.GetProperty("size").EnumerateArray().Select(size => size.GetInt32());
        if (!sizes.SequenceEqual(dimensions.Select(dimension => dimension.Labels.Count)))
            throw Damage.Unreadable(Unreadable);

        var title = Text(dataset, "label");
        return new Cube(title, CubeTitle.MeasureIn(title, dimensions.Select(dimension => dimension.Name)), dimensions);
    }

    private static Dimension DimensionOf(string id, JsonElement dimension, bool isMetric)
    {
        var category = dimension.GetProperty("category");
        var labels = Members(Child(category, "label"));
        var units = Members(Child(category, "unit"));
        var codes = Child(category, "index") is { } index ? CodesIn(index) : [.. labels.Keys];
        var isMeasure = isMetric || CodedColumns.IsMeasure(id);
        return new Dimension(Text(dimension, "label") ?? id, codes.ConvertAll(LabelOf), isMeasure);

        string LabelOf(string code)
        {
            var label = labels.TryGetValue(code, out var given) ? given.ToString() : code;
            var unit = units.GetValueOrDefault(code);
            return Cube.WithUnit(label, Text(unit, "label") ?? Text(unit, "base"));
        }
    }

    /// <summary>A list of codes, or each code's place.</summary>
    private static List<string> CodesIn(JsonElement index) =>
        index.ValueKind == JsonValueKind.Array
            ? Strings(index)
            : [.. index.EnumerateObject().OrderBy(code => code.Value.GetInt32()).Select(code => code.Name)];

    private static IEnumerable<Observation> Observations(JsonElement dataset, long size)
    {
        var values = dataset.GetProperty("value");
        if (values.ValueKind == JsonValueKind.Object)
            return Sparse(values, size);
        if (values.GetArrayLength() != size)
            throw Damage.Unreadable(new StatisticsMessages.WrongNumberOfValues(values.GetArrayLength(), size));

        return values.EnumerateArray().Select((value, place) => new Observation(place, Cube.ValueOf(value)));
    }

    /// <summary>A value that is left out is missing, not zero, so it still gets a row.</summary>
    private static IEnumerable<Observation> Sparse(JsonElement values, long size)
    {
        var given = values
            .EnumerateObject()
            .ToDictionary(value => long.Parse(value.Name, CultureInfo.InvariantCulture), value => value.Value);
        if (given.Keys.Any(place => place < 0 || place >= size))
            throw Damage.Unreadable(Unreadable);

        for (long place = 0; place < size; place++)
        {
            yield return new Observation(
                place,
                given.TryGetValue(place, out var value) ? Cube.ValueOf(value) : Cube.Missing
            );
        }
    }

    private static JsonElement? Child(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out var child) ? child : null;

    private static string? Text(JsonElement parent, string name) =>
        Child(parent, name) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    private static List<string> Strings(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } items
            ? [.. items.EnumerateArray().Select(item => item.ToString())]
            : [];

    private static Dictionary<string, JsonElement> Members(JsonElement? parent) =>
        parent is { ValueKind: JsonValueKind.Object } found
            ? found.EnumerateObject().ToDictionary(member => member.Name, member => member.Value)
            : [];
}
