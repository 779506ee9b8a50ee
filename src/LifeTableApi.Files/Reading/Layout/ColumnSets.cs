using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>Picks the columns that hold a wanted measure, and tells apart the tables that they make.</summary>
internal static class ColumnSets
{
    public static ColumnSet[] Of(
        ColumnRoles roles,
        SheetProfile profile,
        Measure wanted,
        ReadOptions options,
        string? sheet
    )
    {
        var chosen = Best(roles.Values, wanted);
        var labelled = chosen.Count > 0;
        if (!labelled && !options.Columns.ContainsKey(wanted))
            chosen = Unlabelled(roles, profile, wanted);

        // Words above every chosen column, such as "Rates", tell nothing apart. A year is kept anyway: it may pair two files.
        var labels = chosen.ConvertAll(column => column.Labels().ToArray());
        var telling = labels
            .SelectMany(all => all)
            .Distinct()
            .Where(label => label.IsYear || !labels.TrueForAll(all => all.Contains(label)))
            .ToHashSet();
        var levels = telling.Where(label => !label.IsYear).Select(label => label.Level).Distinct().Order().ToList();

        var (axColumns, widths) = (Best(roles.Values, Measure.Ax), Best(roles.Values, Measure.Width));
        var sets = chosen
            .Select(
                (column, i) =>
                    new ColumnSet(
                        [
                            .. labels[i]
                                .Where(telling.Contains)
                                .Select(label =>
                                    KeyValuePair.Create(
                                        label.IsYear ? "year" : Numbered("column", levels.IndexOf(label.Level)),
                                        label.Text
                                    )
                                )
                                .DistinctBy(pair => pair.Key),
                        ],
                        column,
                        Companion(axColumns, column, chosen.Count),
                        widths.FirstOrDefault(),
                        labelled
                    )
            )
            .ToArray();

        var twins = sets.GroupBy(set => (set.Values.Sex, string.Join('\n', set.Key)))
            .Where(group => group.Count() > 1)
            .ToArray();
        foreach (var group in twins)
        {
            // "Urban men" and "Rural men" are two tables. Two headings that each name the measure are a choice for the user.
            var leaves = group.Select(set => set.Values.Headings.LastOrDefault()?.Heading).ToArray();
            var told =
                leaves.All(leaf => leaf is { NamesMeasure: false })
                && leaves.DistinctBy(leaf => leaf!.Folded).Count() == leaves.Length;
            if (!told && !options.Columns.ContainsKey(wanted))
                throw Ambiguous(group.Select(set => set.Values).ToArray(), wanted, sheet);
            foreach (var set in group)
            {
                sets[Array.IndexOf(sets, set)] = set with
                {
                    Key =
                    [
                        .. set.Key,
                        new("heading", told ? set.Values.Headings[^1].Heading.Text : set.Values.Description),
                    ],
                };
            }
        }
        return sets;
    }

    public static string Numbered(string name, int index) =>
        index == 0 ? name : name + (index + 1).ToString(CultureInfo.InvariantCulture);

    private static List<ValueColumn> Best(List<ValueColumn> columns, Measure measure)
    {
        var best = columns.Select(column => column.Names(measure)).DefaultIfEmpty().Max();
        return best == 0 ? [] : columns.FindAll(column => column.Names(measure) == best);
    }

    /// <summary>Columns that name no measure are taken only where no other column names one.</summary>
    private static List<ValueColumn> Unlabelled(ColumnRoles roles, SheetProfile profile, Measure wanted)
    {
        var candidates = roles.Values.FindAll(column =>
            column.Assigned is null
            && column.Index >= profile.FirstValueColumn
            && !profile[column.Index].IsCounter
            && column.Names(Measure.Ax) == 0
            && column.Names(Measure.Width) == 0
        );

        // Beside a Pb row, a lower-case px is a ratio too.
        if (
            wanted == Measure.Ratios
            && profile.HasBirthRow
            && candidates.TrueForAll(column =>
                column.MeasureHeading?.Folded.Contains("px", StringComparison.Ordinal) == true
            )
        )
        {
            return candidates;
        }
        return candidates.Exists(column => column.MeasureHeading is not null) ? [] : candidates;
    }

    /// <summary>The ax column under the same sex and labels; or the only one, for the only table.</summary>
    private static ValueColumn? Companion(List<ValueColumn> candidates, ValueColumn values, int tables)
    {
        if (tables == 1 && candidates is [var only] && (only.Sex is null || only.Sex == values.Sex))
            return only;
        return
            candidates.FindAll(column => column.Sex == values.Sex && column.Labels().SequenceEqual(values.Labels()))
                is [var match]
            ? match
            : null;
    }

    private static FileFaultException Ambiguous(ValueColumn[] columns, Measure wanted, string? sheet)
    {
        var (name, described) = (
            ReadOptions.NameOf(wanted),
            Array.ConvertAll(columns, column => $"'{column.Description}'")
        );
        return new(
            FileFaultCode.AmbiguousFile,
            $"Columns {described} could each be {name} for the same table. Choose by letter or heading, as in column.{name}={CellNames.Letter(columns[0].Index)}.",
            $"Las columnas {described} podrían ser todas {name} de la misma tabla. Elija por letra o encabezado, como en column.{name}={CellNames.Letter(columns[0].Index)}."
        )
        {
            Sheet = sheet,
        };
    }
}
