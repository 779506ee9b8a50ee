using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>A PC-Axis file, after Statistics Sweden's "PX-file format specification".</summary>
internal sealed partial class PxSource(TextFile file) : ICellSource
{
    private const string Nil = "-";

    public static bool Recognises(string sample) => FirstKeyword().IsMatch(sample);

    /// <summary>
    /// Text that is valid UTF-8 is that, whatever it declares: editors save it so and leave the keyword.
    /// </summary>
    public static PxSource Of(TextFile file)
    {
        var declared = TextEncoding.Named(CodePage().Match(file.Sample).Groups["name"].Value);
        if (!file.IsEncodingAssumed || declared is not { IsSingleByte: true })
            return new PxSource(file);

        return new PxSource(file with { Encoding = declared, IsEncodingAssumed = false });
    }

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        var text = file.ReadAll(stream);
        var keywords = new PxKeywords(text);
        var cube = CubeOf(keywords);
        var tokens = Tokens(text, keywords.DataStart);
        var keyed = cube.Dimensions.TakeWhile(dimension => keywords.One("KEYS", dimension.Name) is not null).ToList();
        var observations = keyed.Count > 0 ? Keyed(tokens, cube, keyed, keywords) : InOrder(tokens, cube.Size);
        yield return new Sheet(Name: null, cube.Rows(observations)) { AssumedEncoding = file.AssumedEncoding };
    }

    private static Cube CubeOf(PxKeywords keywords)
    {
        var names = keywords.List("STUB").Concat(keywords.List("HEADING")).ToList();
        var dimensions = names.Select(name => DimensionOf(name, keywords)).ToList();
        if (dimensions.Count == 0)
            throw Damage.Unreadable(new StatisticsMessages.PxLacks("STUB"));

        var title = keywords.One("TITLE") ?? keywords.One("DESCRIPTION");
        var measure = CubeTitle.MeasureIn(keywords.One("CONTENTS") ?? title, names) ?? Cube.PlainHeading;
        return new Cube(title, Cube.WithUnit(measure, keywords.One("UNITS")), dimensions);
    }

    private static Dimension DimensionOf(string name, PxKeywords keywords)
    {
        var labels = keywords.List("VALUES", name) is [_, ..] values ? values : keywords.List("CODES", name);
        if (labels.Count == 0)
            throw Damage.Unreadable(new StatisticsMessages.PxLacks($"VALUES(\"{name}\")"));
        if (name != keywords.One("CONTVARIABLE"))
            return new Dimension(name, labels);

        var measures = labels.Select(label =>
            Cube.WithUnit(label, keywords.One("UNITS", label) ?? keywords.One("UNITS"))
        );
        return new Dimension(name, [.. measures], IsMeasure: true);
    }

    private static IEnumerable<string> Tokens(string text, int start)
    {
        for (var token = Token().Match(text, start); token.Success; token = token.NextMatch())
            yield return token.Value;
    }

    /// <summary>One value too few or too many would put all that follow it at the wrong age.</summary>
    private static IEnumerable<Observation> InOrder(IEnumerable<string> tokens, long size)
    {
        long count = 0;
        foreach (var token in tokens)
        {
            if (count < size)
                yield return new Observation(count, ValueOf(token));
            count++;
        }

        if (count != size)
            throw Damage.Unreadable(new StatisticsMessages.WrongNumberOfValues(count, size));
    }

    /// <summary>With KEYS, each line names its categories of the stub, and lines of zeros are left out.</summary>
    private static IEnumerable<Observation> Keyed(
        IEnumerable<string> tokens,
        Cube cube,
        List<Dimension> stub,
        PxKeywords keywords
    )
    {
        var size = cube.Size;
        var lineLength = (int)stub.Aggregate(size, (rest, dimension) => rest / dimension.Labels.Count);
        var places = stub.ConvertAll(dimension => PlacesOfKeys(dimension, keywords));

        Dictionary<long, string[]> lines = [];
        foreach (var line in WithinBudget(tokens).Chunk(stub.Count + lineLength))
        {
            if (line.Length < stub.Count + lineLength)
                throw Damage.Unreadable(new StatisticsMessages.PxLineUnknown(line[0]));

            long linePlace = 0;
            for (var i = 0; i < stub.Count; i++)
            {
                if (!places[i].TryGetValue(line[i].Trim('"').Trim(), out var place) || place >= stub[i].Labels.Count)
                    throw Damage.Unreadable(new StatisticsMessages.PxLineUnknown(line[i]));
                linePlace = linePlace * stub[i].Labels.Count + place;
            }

            if (!lines.TryAdd(linePlace, line[stub.Count..]))
                throw Damage.Unreadable(new StatisticsMessages.PxLineUnknown(line[0]));
        }

        for (long place = 0; place < size; place++)
        {
            var token = lines.GetValueOrDefault(place / lineLength)?[place % lineLength];
            yield return new Observation(place, ValueOf(token ?? Nil));
        }
    }

    private static IEnumerable<string> WithinBudget(IEnumerable<string> tokens)
    {
        var budget = new MemoryBudget(new CellMessages.TooMuchToHold());
        foreach (var token in tokens)
        {
            budget.Spend(MemoryBudget.BytesOf(token));
            yield return token;
        }
    }

    private static Dictionary<string, int> PlacesOfKeys(Dimension dimension, PxKeywords keywords)
    {
        var keys = keywords.List(keywords.One("KEYS", dimension.Name)!.ToUpperInvariant(), dimension.Name);
        return keys.Index().DistinctBy(key => key.Item).ToDictionary(key => key.Item, key => key.Index);
    }

    /// <summary>One to six dots stand for a missing value, and a dash for nil.</summary>
    private static Cell ValueOf(string token)
    {
        var text = token.Trim('"');
        if (text == Nil)
            return Cell.Of(0);
        if (text.All(character => character == '.'))
            return Cube.Missing;

        return Cell.OfStored(text);
    }

    [GeneratedRegex(
        """\A\s*(CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGES?|CREATION-DATE|DECIMALS|MATRIX|SUBJECT-\w+)\s*=.*;"""
    )]
    private static partial Regex FirstKeyword();

    [GeneratedRegex("""CODEPAGE\s*=\s*"(?<name>[^"]+)["]""")]
    private static partial Regex CodePage();

    // Files from DOS end in the character 1A.
    [GeneratedRegex("""  "[^"]*" | [^\s,;"\x1A\x00]+  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
