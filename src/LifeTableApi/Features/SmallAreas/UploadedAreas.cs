using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>
/// An upload's tables, gathered into one request when the first is asked for. A table that can't be read is left out,
/// and fails alone.
/// </summary>
internal sealed class UploadedAreas(IEnumerable<FileEntry> entries, AreaSurvey survey, Operation operation)
{
    private readonly Lock gathering = new();
    private Lazy<Gathered>? gathered;

    /// <param name="template">The fields from the query.</param>
    public ResultBody TableOf(FileEntry entry, RequestBody template, Workspace work)
    {
        var query = (SmallAreasRequest)template;
        lock (gathering)
            gathered ??= new Lazy<Gathered>(() => Gather(query, work));

        var (ages, fitted) = gathered.Value;
        var alone = Read(entry, query, work);
        var area = OnAges(alone, ages) ?? throw AgesDiffer(alone);
        var result = new AreaOfUpload(fitted!.TableOf(area), () => Labelled(fitted));
        work.Metrics.CountResult(operation.Name);

        var ownAges = alone.Age.Grid();
        if (ownAges.Ages.SequenceEqual(ages.Ages))
            return result;

        var moved = new Warning(
            WarningCode.GroupsMerged,
            Age: null,
            new SmallAreaMessages.BroughtToUsualAges(ownAges.OpenAge, ages.OpenAge)
        );
        return result with { Warnings = [.. work.Bodies([moved]), .. result.Warnings] };
    }

    /// <summary>Finer groups are summed. A table that ends early has nobody at the older ages.</summary>
    private static AreaBody? OnAges(SmallAreasRequest alone, AgeGrid usual)
    {
        var own = alone.Age.Grid();
        var reached = usual.Ages.Where(age => age <= own.OpenAge).ToArray();
        if (own.FirstAge != usual.FirstAge || reached.Except(own.Ages).Any())
            return null;

        double?[] Summed(double?[]? counts) =>
            [.. own.Sum(counts.Values(), new AgeGrid(reached)), .. new double[usual.Count - reached.Length]];

        var area = alone.Areas![0]!;
        return area with { Deaths = Summed(area.Deaths), Population = Summed(area.Population) };
    }

    private static List<LabelledTable> Labelled(FittedAreas fitted) =>
        [.. fitted.Answers().Where(area => area.Result is not null).Select(area => area.Result!.Labelled(area.Name))];

    private static NoAnswerException AgesDiffer(SmallAreasRequest alone) =>
        new(NoAnswerCode.AreaSetAside, new SmallAreaMessages.AgesDiffer(alone.Areas![0]!.Name!));

    private static string Joined(IEnumerable<KeyValuePair<string, string>> key) =>
        string.Join(", ", key.Select(part => part.Value));

    private Gathered Gather(SmallAreasRequest query, Workspace work)
    {
        var tables = entries.Select(entry => ReadIfSound(entry, query, work)).OfType<SmallAreasRequest>().ToList();
        var usual = tables.GroupBy(table => string.Join(' ', table.Age!)).MaxBy(same => same.Count())?.First();
        if (usual is null)
            return new Gathered(Ages: AgeGrid.SingleYears(1), Fitted: null);

        var ages = usual.Age.Grid();
        var most = AreaRules.MostTablesOn(ages.Count);
        if (tables.Count > most)
            throw new ProblemException(ProblemCode.RequestTooLarge, new SmallAreaMessages.TooManyTables(most));

        var whole = usual with { Areas = [.. tables.Select(table => OnAges(table, ages)).OfType<AreaBody>()] };
        return new Gathered(ages, new FittedAreas(whole, work));
    }

    private SmallAreasRequest? ReadIfSound(FileEntry entry, SmallAreasRequest query, Workspace work)
    {
        try
        {
            foreach (var table in entry.Tables)
                table.CheckNumbers([]);

            return Read(entry, query, work);
        }
        catch (Exception fault) when (fault is FileFaultException or ProblemException or NoAnswerException)
        {
            return null;
        }
    }

    /// <summary>A checked request for one table, named by its keys. Those of time are its period.</summary>
    private SmallAreasRequest Read(FileEntry entry, SmallAreasRequest query, Workspace work)
    {
        var groupKeys = query.GroupBy?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        RequireKeysOfAnArea(entry, groupKeys);

        var filled = (SmallAreasRequest)entry.Fill(query, new FileReading(work.Catalog.Builder));
        var byTime = entry.Key.ToLookup(part => TablesOverTime.IsTime(part.Key));
        var area = filled.Areas![0]! with
        {
            Name = Joined(byTime[false]),
            Period = Joined(byTime[true]),
            Group = Joined(entry.Key.Where(part => groupKeys.Contains(part.Key, StringComparer.OrdinalIgnoreCase))),
        };

        var request = filled with { Areas = [area], GroupBy = null };
        List<Fault> faults = [.. operation.FaultsOf(request)];
        return faults.Count == 0 ? request : throw ProblemException.Invalid(faults);
    }

    /// <summary>It must have the keys that groupBy names, and be a total in no other.</summary>
    private void RequireKeysOfAnArea(FileEntry entry, string[] groupKeys)
    {
        var keyNames = entry.Key.Select(part => part.Key).ToArray();
        if (groupKeys.Except(keyNames, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw ProblemException.Invalid(
                "groupBy",
                new SmallAreaMessages.NoSuchKey(unknown, string.Join(", ", keyNames))
            );
        }

        if (survey.KeysOfTotal(entry.Key).Except(groupKeys, StringComparer.OrdinalIgnoreCase).Any())
        {
            throw new NoAnswerException(
                NoAnswerCode.AreaSetAside,
                new SmallAreaMessages.CalledTotal(Joined(entry.Key))
            );
        }
    }

    /// <param name="Ages">The groups that most tables have.</param>
    /// <param name="Fitted">Null if no table could be read.</param>
    private sealed record Gathered(AgeGrid Ages, FittedAreas? Fitted);
}
