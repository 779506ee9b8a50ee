using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Meaning;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Knows a header again on the second reading.</summary>
internal readonly record struct HeaderId(string? Sheet, string Text, int AgeColumn, int ValueColumns)
{
    public static HeaderId Of(Block block) =>
        new(block.Sheet.Name, block.Roles.HeaderText, block.Roles.Age.Index, block.Roles.Values.Count);
}

/// <param name="Veto">Why a column that the words chose was left out.</param>
internal sealed record ColumnChoice(ColumnSet[] Sets, Text? Veto);

/// <summary>
/// Chooses columns once for each header. The first reading skips most rows, so it judges by the first table under a
/// header, and the second reading is told what it chose.
/// </summary>
internal sealed class ColumnChoices(TableQuery query)
{
    // Keeps memory flat. Any further header is read by its words alone.
    private const int MostJudged = 5000;

    private readonly Dictionary<HeaderId, ColumnChoice> judged = [];

    // Most files have one header, over a great many runs.
    private ColumnRoles? lastRoles;
    private ColumnSet[] lastSets = [];

    public IReadOnlyDictionary<HeaderId, ColumnChoice> Judged => judged;

    /// <summary>On the first reading.</summary>
    public ColumnSet[] Judge(Run run)
    {
        var isNew = !ReferenceEquals(run.Block.Roles, lastRoles) && !judged.ContainsKey(HeaderId.Of(run.Block));
        if (isNew && judged.Count < MostJudged && NumberEvidence.CanBeHadFrom(run))
            judged[HeaderId.Of(run.Block)] = new ColumnChooser(run.Block, NumberEvidence.Of(run), query).Choose();

        return Recall(run.Block, judged);
    }

    public ColumnSet[] Recall(Block block, IReadOnlyDictionary<HeaderId, ColumnChoice> choices)
    {
        if (!ReferenceEquals(block.Roles, lastRoles))
        {
            var choice = choices.GetValueOrDefault(HeaderId.Of(block))
                ?? new ColumnChooser(block, NumberEvidence.None, query).Choose();
            lastSets = choice.Sets;
            lastRoles = block.Roles;
        }
        return lastSets;
    }
}
