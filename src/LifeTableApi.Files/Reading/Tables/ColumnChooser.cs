using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// Picks the columns of a block that hold the wanted measure: by their words, checked by their numbers.
/// </summary>
internal sealed class ColumnChooser(Block block, NumberEvidence evidence, TableQuery query)
{
    private IReadOnlyList<HeadedColumn> Values => block.Roles.Values;

    public ColumnChoice Choose()
    {
        var labelled = Surest(query.Measure);
        var byWords = labelled.Count > 0 || query.NamesColumns ? labelled : Unlabelled();
        var chosen = query.NamesColumns ? byWords : Checked(byWords, areLabelled: labelled.Count > 0);
        var veto = labelled.Except(chosen).Select(Veto).FirstOrDefault();

        var companions = new Companions(block, evidence, query.Measure, chosen);
        var axColumns = Surest(Measure.Ax).FindAll(column => !evidence.Contradicts(column, Measure.Ax));
        var width = Surest(Measure.Width).FirstOrDefault();
        var sets = chosen.Select(SetOf).Select(companions.AddTo);
        return new ColumnChoice(ColumnKeys.TellApart([.. sets], query, block.Sheet.Name), veto);

        ColumnSet SetOf(HeadedColumn column)
        {
            var isByNumbers = !labelled.Contains(column) && !chosen.SequenceEqual(byWords);
            var note = isByNumbers ? StandIn(column) : veto;
            return new ColumnSet(column)
            {
                Ax = AxOf(column, axColumns, isOnlyTable: chosen.Count == 1),
                Width = width,
                IsLabelled = labelled.Count > 0 || (isByNumbers && IsConfirmed(column)),
                Notes = note is null ? [] : [note],
            };
        }
    }

    private List<HeadedColumn> Checked(List<HeadedColumn> byWords, bool areLabelled)
    {
        var kept = byWords.FindAll(column => !evidence.Contradicts(column, query.Measure));
        if (areLabelled && kept.Count > 0)
            return kept.FindAll(column => !LosesToRival(column, kept));

        // Unnamed columns with no two curves among them are of one measure, which may be another in each block.
        // Each of their tables is checked on its own.
        var curves = byWords.Select(evidence.CurveOf).Where(curve => curve != Curve.Unknown).Distinct();
        if (!areLabelled && byWords.Count > 0 && curves.Count() < 2)
            return byWords;

        var confirmed = Values.Where(column => column.Assigned is null && IsConfirmed(column)).ToList();
        return confirmed.Count > 0 && query.HoldsOnlyThis ? confirmed : kept;
    }

    private bool IsConfirmed(HeadedColumn column) => evidence.Confirms(column, query.Measure);

    /// <summary>Of two columns with the same claim to one table, the numbers may bear out only one.</summary>
    private bool LosesToRival(HeadedColumn column, List<HeadedColumn> others) =>
        !IsConfirmed(column) && others.Exists(other => IsConfirmed(other) && AreOfOneTable(other, column));

    private static bool AreOfOneTable(HeadedColumn one, HeadedColumn other) =>
        one.Sex == other.Sex && one.Labels().SequenceEqual(other.Labels());

    private Text Veto(HeadedColumn column) =>
        new FoundTableMessages.NumbersOverruleHeading(
            column.Description,
            query.MeasureName,
            Remedies.Column(query.Measure, column.Letter)
        );

    private Text StandIn(HeadedColumn column) =>
        new FoundTableMessages.ChosenByNumbers(column.Description, query.MeasureName);

    private List<HeadedColumn> Surest(Measure measure)
    {
        var best = Values.Select(column => column.CertaintyOf(measure)).DefaultIfEmpty().Max();
        return best == Certainty.None ? [] : [.. Values.Where(column => column.CertaintyOf(measure) == best)];
    }

    /// <summary>Columns that name no measure are taken only where no other column names one.</summary>
    private List<HeadedColumn> Unlabelled()
    {
        var candidates = Values.Where(IsFree).ToList();

        // Beside a Pb row, a lower-case px is a ratio too.
        if (query.Measure == Measure.Ratios && block.Profile.HasBirthRow && candidates.TrueForAll(IsHeadedPx))
            return candidates;

        // Beside "Value", other numbers are its bounds or its codes.
        var plain = candidates.FindAll(column => column.IsPlainValue);
        if (plain.Count > 0 && (block.Roles.MeasureKey is not null || !candidates.Exists(NamesInput)))
            return plain;

        return candidates.Exists(column => column.MeasureHeading is not null) ? [] : candidates;
    }

    private static bool NamesInput(HeadedColumn column) => column.MeasureHeading?.Names(Measure.Other) == false;

    /// <summary>Whether a column stands among the values, and has no other use.</summary>
    private bool IsFree(HeadedColumn column) =>
        column.Assigned is null
        && (block.Profile.MayHoldValues(column.Index) || column.IsPlainValue)
        && !block.Profile[column.Index].IsCounter
        && column.CertaintyOf(Measure.Ax) == Certainty.None
        && column.CertaintyOf(Measure.Width) == Certainty.None;

    private static bool IsHeadedPx(HeadedColumn column) => column.MeasureHeading?.SymbolLetter is "p" or "P";

    /// <summary>The ax column under the same sex and labels; or the only one, for the only table.</summary>
    private static HeadedColumn? AxOf(HeadedColumn values, List<HeadedColumn> axColumns, bool isOnlyTable)
    {
        if (isOnlyTable && axColumns is [var only] && (only.Sex is null || only.Sex == values.Sex))
            return only;

        return axColumns.FindAll(ax => AreOfOneTable(ax, values)) is [var match] ? match : null;
    }
}
