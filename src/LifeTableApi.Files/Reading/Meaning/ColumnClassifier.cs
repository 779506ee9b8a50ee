using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>Gives each column its role, from the user's word, then its headings, then how its cells behave.</summary>
internal sealed class ColumnClassifier
{
    // A column of more distinct texts than this is no list of indicators.
    private const int MostMeasures = 30;

    private readonly SheetProfile profile;
    private readonly ReadOptions options;
    private readonly HeadedColumn[] columns;
    private readonly SexColumns sexes;

    private ColumnClassifier(IReadOnlyList<Row> header, SheetProfile profile, ReadOptions options)
    {
        this.profile = profile;
        this.options = options;
        columns =
        [
            .. HeaderGrid
                .Of(header, profile)
                .Select(
                    (headings, index) =>
                        WithAssignedMeasure(
                            new HeadedColumn(index, headings, profile.Sources.ElementAtOrDefault(index))
                        )
                ),
        ];
        sexes = new SexColumns(columns, profile, options);
    }

    private enum Role
    {
        None,
        Ages,
        Key,
        Values,
    }

    public static ColumnRoles Classify(IReadOnlyList<Row> header, SheetProfile profile, ReadOptions options) =>
        new ColumnClassifier(header, profile, options).RolesUnder(header);

    private ColumnRoles RolesUnder(IReadOnlyList<Row> header)
    {
        var age = columns[profile.AgeColumn];
        var byRole = columns.Where(column => column.Index != age.Index).ToLookup(RoleOf);
        var keys = byRole[Role.Key].ToList();
        var sexKey = sexes.Best(keys);
        var hasPlainValues = byRole[Role.Values].Any(column => column.IsPlainValue);
        var repeatedAges = byRole[Role.Ages].Where(column => column.LowestHeading?.Folded == age.LowestHeading?.Folded);

        return new ColumnRoles
        {
            HeaderText = ColumnRoles.TextOf(header),
            All = columns,
            Age = age,
            Values = [.. byRole[Role.Values]],
            Keys = Named(keys),
            SexKey = PlaceAmong(keys, sexKey),
            FlaggedSex = sexKey is not null && sexes.IsFlag(sexKey) ? sexKey.Sex : null,
            SexLabelKey = sexKey is null ? PlaceAmong(keys, keys.Find(sexes.HoldsLabels)) : null,
            ValueLabels = hasPlainValues ? ConstantMeasures(keys) : [],
            MeasureKey = PlaceAmong(keys, keys.Find(HoldsMeasures)),
            RepeatedAges = [.. repeatedAges.Select(column => column.Index)],
        };
    }

    private HeadedColumn WithAssignedMeasure(HeadedColumn column)
    {
        foreach (var (measure, names) in options.Columns)
        {
            if (names.Any(column.IsNamed))
                return column with { Assigned = measure };
        }
        return column;
    }

    private Role RoleOf(HeadedColumn column)
    {
        if (column.Assigned is not null)
            return Role.Values;
        if (options.KeyColumns?.Any(column.IsNamed) == true)
            return Role.Key;
        if (column.LowestHeading is { IsAgeHeading: true })
            return Role.Ages;
        if (sexes.IsFlag(column) || IsKey(column))
            return Role.Key;
        if (column.LowestHeading is { IsIdentifier: true })
            return Role.None;

        return profile[column.Index].IsNumeric || column.IsHeadedAsValues ? Role.Values : Role.None;
    }

    private bool IsKey(HeadedColumn column)
    {
        // Having named the keys, the user need not name these two.
        if (options.KeyColumns is not null)
            return sexes.HoldsSexes(column) || HoldsMeasures(column);

        var cells = profile[column.Index];
        var heading = column.LowestHeading;
        if (heading is { IsNote: true })
            return false;
        if (heading is { IsSexHeading: true })
            return cells.Texts.Count > 0;
        if (heading is { IsIdentifier: true })
            return cells.CouldBeKey;
        if (column.IsHeadedAsValues && (cells.IsNumeric || cells.Texts.All(Numbers.IsMissing)))
            return false;

        // A slip of case in one cell makes a key look unsteady.
        if (!cells.IsNumeric && cells.Texts.DistinctBy(KeyText.Plain).Count() < cells.Texts.Count)
            return true;

        return heading is { IsKeyHeading: true } ? cells.CouldBeKey : cells.LooksLikeKey;
    }

    private Heading[] ConstantMeasures(List<HeadedColumn> keys) =>
        [
            .. keys.Select(key => profile[key.Index].Texts)
                .Where(texts => texts.Count == 1)
                .Select(texts => Heading.Parse(texts[0]))
                .Where(text => text.NamesMeasure),
        ];

    private bool HoldsMeasures(HeadedColumn column)
    {
        var cells = profile[column.Index];
        if (cells.IsNumeric || cells.Texts.Count > MostMeasures)
            return false;

        var mostNameMeasures = cells.Texts.Count(text => Heading.Parse(text).NamesMeasure) * 2 > cells.Texts.Count;

        // One text throughout may be only the name of the source.
        return mostNameMeasures && (cells.Texts.Count > 1 || column.LowestHeading is { IsIndicatorHeading: true });
    }

    /// <summary>A key is named by its heading or its letter, and by both where a heading comes twice.</summary>
    private KeyColumn[] Named(List<HeadedColumn> keyColumns)
    {
        HashSet<string> taken = [];
        List<KeyColumn> keys = [];
        foreach (var column in keyColumns)
        {
            var heading = column.LowestHeading?.Text.ReplaceLineEndings(" ") ?? column.Letter;
            var isFirst = taken.Add(heading);
            var name = isFirst ? heading : $"{heading} ({column.Letter})";
            keys.Add(new KeyColumn(column.Index, name, profile[column.Index].FillsDown));
        }
        return [.. keys];
    }

    private static int? PlaceAmong(List<HeadedColumn> keys, HeadedColumn? key) =>
        key is null ? null : keys.IndexOf(key);
}
