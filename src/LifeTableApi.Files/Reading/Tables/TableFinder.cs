using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>The fourth pass, on the second reading: gives out the wanted tables, each with its sex and key.</summary>
internal sealed class TableFinder(FileSurvey survey, TableQuery query)
{
    private readonly ColumnChoices choices = new(query);
    private readonly HashSet<string> keyNames = [.. survey.Keys.Select(key => key.Name)];

    public ScratchSpace Scratch { get; init; } = ScratchSpace.None;

    /// <summary>In the order of their first rows. They stream, unless the file's tables are scattered.</summary>
    public IEnumerable<FoundTable> Tables(IEnumerable<Run> runs)
    {
        foreach (var whole in survey.IsScattered ? RunGatherer.Gather(runs, query.Options, Scratch) : runs)
        {
            var sets = choices.Recall(whole.Block, survey.Choices);
            var hasColumnsBySex = Array.Exists(sets, set => set.Values.Sex is not null);
            foreach (var columns in sets)
            {
                var placed = RemainderGroup.Placed(whole, columns.Values.Index);
                var run = UnusedGroups.Dropped(placed, columns.Values.Index);
                var table = new Candidate(run, columns);
                if (!Accepts(Claims.Of(table, query)))
                    continue;

                var sex = table.StatedSex ?? ImpliedSex(table, hasColumnsBySex);
                if (!IsLeftOut(sex))
                    yield return new FoundTable(run, columns, query.Measure, sex, KeyOf(table));
            }
        }
    }

    private bool Accepts(Claim claim) =>
        claim switch
        {
            Claim.Wanted => true,
            Claim.Nothing => query.HoldsOnlyThis,
            Claim.SomethingElse => query.HoldsOnlyThis && !survey.NamesMeasure,
            _ => false,
        };

    private Sex? ImpliedSex(Candidate table, bool hasColumnsBySex)
    {
        // Beside others that state their sex, a table that doesn't is of none that the user could have meant.
        if (table.HasSexColumn || hasColumnsBySex || table.IsUnknownSex)
            return null;
        if (table.SexLetter is { } letter)
            return SexLetters.Read(letter, survey.SexLetters) ?? query.Options.Sex;
        if (!table.IsTotal)
            return query.Options.Sex;

        // In a file that names no sex, "Total" may be a total of places, for the sex that the user gave.
        return survey.StatedSexes.Count > 0 ? Sex.Both : query.Options.Sex ?? Sex.Both;
    }

    private bool IsLeftOut(Sex? sex) => sex is not null && query.Options.Sex is { } asked && sex != asked;

    private List<KeyValuePair<string, string>> KeyOf(Candidate table)
    {
        var parts = TableKey.Of(table);
        var key = new List<KeyValuePair<string, string>>(parts.Count);
        foreach (var part in parts)
        {
            if (!part.IsIncidental || keyNames.Contains(part.Name))
                key.Add(KeyValuePair.Create(part.Name, part.Value));
        }
        return key;
    }
}
