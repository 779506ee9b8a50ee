using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Uploads;

namespace LifeTableApi.Fixes;

/// <summary>
/// What might get past a refusal, likeliest first: what the reader suggests, and then what often helps.
/// </summary>
/// <param name="outline">Of the part at fault. Asking for it reads the file.</param>
/// <param name="lacksSex">Whether the refusal is of a table whose sex is unknown.</param>
internal sealed class FixCandidates(Refusal refusal, Lazy<FileOutline?> outline, bool lacksSex)
{
    private const string ColumnPrefix = "column.";
    private const string AgeColumn = "column.age";
    private const string Keys = "keys";
    private const string SexCodes = "sexCodes";

    // These keep one wide or many-sheeted file from using up all the trials.
    private const int MostColumns = 8;
    private const int MostAgeColumns = 4;
    private const int MostSheets = 6;

    private IEnumerable<OutlineColumn> Columns => outline.Value?.Columns ?? [];

    public IEnumerable<IReadOnlyList<Remedy>> All()
    {
        var single = refusal.Named.SelectMany(InPlaceOf).Concat(General()).Select(option => new[] { option });
        return refusal.Suggestions.Concat(single).Select(ForPartAtFault);
    }

    private static IEnumerable<Remedy> Each(string option, params IEnumerable<string> values) =>
        values.Select(value => Remedy.InQuery(option, value));

    /// <summary>A census is a population.</summary>
    private static bool MayHold(OutlineColumn column, string measure)
    {
        var isCensus = measure == ReadOptions.NameOf(Measure.First) || measure == ReadOptions.NameOf(Measure.Second);
        var isPopulation = column.Measure == ReadOptions.NameOf(Measure.Population);
        return column.Measure is null || column.Measure == measure || (isCensus && isPopulation);
    }

    private Remedy[] ForPartAtFault(IReadOnlyList<Remedy> options) => [.. options.Select(ForPartAtFault)];

    private Remedy ForPartAtFault(Remedy option)
    {
        var name = option.Option;
        if (refusal.Part is { } part && name != ColumnPrefix + part && UploadOptions.IsAboutReading(name))
            name = $"{part}.{name}";
        return Remedy.InQuery(name, option.Value);
    }

    /// <summary>
    /// A sentence may give a column or a code only as an example. The file shows which could be meant.
    /// </summary>
    private IEnumerable<Remedy> InPlaceOf(Remedy named)
    {
        if (named.Option == SexCodes)
            return [.. EitherWayRound(), named];
        if (named.Option == Keys && named.Value.Split(',').Any(IsNoKey))
            return WithOneMoreKey();
        if (named.Option == AgeColumn || !named.Option.StartsWith(ColumnPrefix, StringComparison.Ordinal))
            return [named];

        // Numbers of another measure often give a table too, and a wrong one.
        var measure = named.Option[ColumnPrefix.Length..];
        var values = Columns.Where(column => column.Role == ColumnRole.Values).ToList();
        var letters = values.Where(column => MayHold(column, measure)).Select(column => column.Letter);
        var isRuledOut = values.Exists(column => column.Letter == named.Value && !MayHold(column, measure));
        var others = Each(named.Option, letters.Take(MostColumns));
        return isRuledOut ? others : [named, .. others];
    }

    private bool IsNoKey(string letter) =>
        Columns.Any(column => column.Letter == letter && (column.Role == ColumnRole.Age || column.Measure is not null));

    private IEnumerable<Remedy> WithOneMoreKey()
    {
        var keys = Columns.Where(column => column.Role is ColumnRole.Key or ColumnRole.Sex or ColumnRole.Indicator);
        var unused = Columns.Except(keys).Where(column => !IsNoKey(column.Letter)).Take(MostColumns);
        return Each(Keys, unused.Select(added => string.Join(',', keys.Append(added).Select(key => key.Letter))));
    }

    private IEnumerable<Remedy> EitherWayRound()
    {
        var codes = Columns.FirstOrDefault(column => column.Role == ColumnRole.Sex)?.Values?.Order().ToArray();
        if (codes is not [var one, var other])
            return [];

        return Each(SexCodes, $"{one}:male,{other}:female", $"{one}:female,{other}:male");
    }

    private IEnumerable<Remedy> General() =>
        refusal.Stage switch
        {
            Stage.FindingAges => Layouts().Concat(Sheets()),
            Stage.FindingTables => [],
            Stage.ReadingCells => Each("decimal", "comma", "point"),
            _ => lacksSex ? Each("sex", Words.All(typeof(Sex))) : Each("per", "1000", "100000"),
        };

    private IEnumerable<Remedy> Layouts()
    {
        if (outline.Value is not { } file)
            yield break;

        var separators = file.Encoding is null
            ? []
            : ReadingOptions.SeparatorNames.Where(name => name != file.Separator);
        var letters = Enumerable.Range('A', MostAgeColumns).Select(letter => $"{(char)letter}");
        Remedy[] layouts =
        [
            .. Each("separator", separators),
            .. Each("ages", "across", "down"),
            .. Each(AgeColumn, letters),
        ];
        foreach (var layout in layouts)
            yield return layout;
    }

    private IEnumerable<Remedy> Sheets()
    {
        if (outline.Value?.Sheets is not { Count: > 1 } sheets)
            yield break;

        foreach (var sheet in Each("sheet", sheets.Take(MostSheets)))
            yield return sheet;
    }
}
