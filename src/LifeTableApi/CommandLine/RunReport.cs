using LifeTableApi.Batches;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using LifeTableApi.Problems;
using LifeTableApi.Results;

namespace LifeTableApi.CommandLine;

/// <summary>Says a run's warnings and errors on standard error as they come, and counts what it came to.</summary>
internal sealed class RunReport(Terminal terminal, Flags flags, WarningsShown shown)
{
    // Ten thousand tables with the same warning would bury the one with another.
    private const int MostOfOneCode = 5;

    private const int MostFurtherFaults = 3;

    private readonly Dictionary<string, int> warningsByCode = [];
    private readonly Dictionary<string, int> errorsByCode = [];

    public int ItemsAnswered { get; private set; }

    public int Tables { get; private set; }

    public int Failures => errorsByCode.Values.Sum();

    public bool LackedStoredTable => errorsByCode.ContainsKey(Words.Of(NoAnswerCode.UnknownTable));

    /// <summary>What was chosen for the user.</summary>
    public void Note(Text text)
    {
        if (shown != WarningsShown.None)
            terminal.Remark(text);
    }

    public void Add(BatchAnswer answer, ResultView view)
    {
        ItemsAnswered++;
        if (answer.Failure is { } failure)
            AddError(Label(failure.Key?.Pairs ?? [], failure.Sex), failure.Error);
        else
            AddResult(answer.Result!, view);
    }

    /// <summary>Of the whole batch.</summary>
    public void AddRefusal(Problem problem) => AddError(label: "", problem);

    public void SayWhatWasLeftUnsaid()
    {
        if (shown == WarningsShown.All)
            return;

        var counts = shown == WarningsShown.None ? errorsByCode : errorsByCode.Concat(warningsByCode);
        foreach (var (code, count) in counts.Where(ofCode => ofCode.Value > MostOfOneCode))
            terminal.Remark(new RunMessages.MoreOfCode(code, count - MostOfOneCode));
    }

    public Text Totals() => new RunMessages.Totals(Tables, Failures, warningsByCode.Values.Sum());

    private static Text About(string label, string message) =>
        label.Length == 0 ? Text.Verbatim(message) : new RunMessages.AboutTable(label, message);

    private void AddResult(ResultBody result, ResultView view)
    {
        var tables = result.KeyedReport(view).ToList();
        var sexes = tables.Select(table => table.Sex).Distinct().ToList();
        var label = Label(result.Key?.Pairs ?? [], sexes.Count == 1 ? sexes[0] : null);

        // A warning about a whole result is on each of its tables too, and is said once.
        var ofWhole = Array.ConvertAll(result.Warnings, warning => warning.Note());
        AddWarnings(label, ofWhole);

        foreach (var table in tables)
        {
            if (table.Error is { } error)
            {
                var problem = new Problem(StatusCodes.Status422UnprocessableEntity, error.Code, error.Message);
                AddError(Label(table.Key, table.Sex), problem);
                continue;
            }

            Tables++;
            AddWarnings(Label(table.Key, table.Sex), table.Warnings.Except(ofWhole));
        }
    }

    private void AddWarnings(string label, IEnumerable<ReportNote> warnings)
    {
        foreach (var warning in warnings)
        {
            var isSaid = CountAndAllow(warningsByCode, warning.Code) && shown != WarningsShown.None;
            if (isSaid)
                terminal.Remark(new RunMessages.Warning(warning.Code, About(label, flags.In(warning.Message))));
        }
    }

    private void AddError(string label, Problem problem)
    {
        if (!CountAndAllow(errorsByCode, problem.Code))
            return;

        terminal.Remark(new RunMessages.Error(problem.Code, About(label, flags.In(problem.Detail))));

        // The first fault is the detail.
        var faults = problem.Errors?.Values.SelectMany(ofField => ofField) ?? [];
        foreach (var fault in faults.Skip(1).Take(MostFurtherFaults))
            terminal.Remark(new RunMessages.Beneath(flags.In(fault)));

        foreach (var fix in problem.Fixes ?? [])
        {
            var meaning = flags.In(fix.Label);
            if (fix.Query is null)
                terminal.Remark(new RunMessages.Beneath(meaning));
            else
                terminal.Remark(new RunMessages.TryFlags(Flags.OfQuery(fix.Query), meaning));
        }
    }

    /// <summary>Counts one more of a code, and says whether it is still worth a line.</summary>
    private bool CountAndAllow(Dictionary<string, int> counts, string code)
    {
        counts[code] = counts.GetValueOrDefault(code) + 1;
        return shown == WarningsShown.All || counts[code] <= MostOfOneCode;
    }

    private string Label(IEnumerable<KeyValuePair<string, string>> key, Sex? sex)
    {
        var parts = key.Select(part => part.Value).Where(value => value.Length > 0);
        return string.Join(", ", sex is { } known ? parts.Append(Labels.Of(known, terminal.Language)) : parts);
    }
}
