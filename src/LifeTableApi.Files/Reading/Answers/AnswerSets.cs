using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Reading.Answers;

/// <summary>The columns that make one request of each run of rows.</summary>
/// <param name="FalseKeys">The names of the header's keys that are columns of answers.</param>
internal sealed record AnswerSet(Subject Subject, OrderedDictionary<Answer, AnswerColumn> Columns, string[] FalseKeys);

/// <summary>Gathers the columns under one header into sets: one for each parent, sex of children or label.</summary>
internal sealed class AnswerSets(Block block, Question question, ReadOptions options)
{
    private const int ColumnsShown = 30;

    private readonly List<AnswerColumn> columns = new AnswerClassifier(block, question, options).Columns();

    /// <summary>Each list is enough for a request. The first that a subject has is used.</summary>
    private Answer[][] Enough =>
        question == Question.Children
            ?
            [
                [Answer.Women, Answer.Born, Answer.Dead],
                [Answer.Women, Answer.Born, Answer.Surviving],
            ]
            :
            [
                [Answer.Alive, Answer.Dead],
                [Answer.Alive, Answer.Respondents],
                [Answer.Dead, Answer.Respondents],
                [Answer.Alive],
                [Answer.Dead],
            ];

    /// <summary>Empty if no subject has enough columns.</summary>
    public AnswerSet[] All()
    {
        var answering = columns.Where(column => column.Answer is Answer.Alive or Answer.Surviving or Answer.Dead);
        var sets = answering.Select(column => column.Subject).Distinct().Select(SetOf).OfType<AnswerSet>().ToList();

        // Words over every set tell none apart.
        var isLabelled = sets.DistinctBy(set => set.Subject.Label).Count() > 1;
        return [.. sets.Select(set => isLabelled ? set : set with { Subject = set.Subject with { Label = "" } })];
    }

    /// <summary>Why <see cref="All"/> is empty, and the option that names the first column that is missing.</summary>
    public FileFaultException Lack()
    {
        Answer[] wanted = question == Question.Children ? Enough[0] : [Answer.Alive];
        var missing = wanted.FirstOrDefault(answer => !columns.Exists(column => column.Answer == answer), wanted[^1]);
        var unused = block.Roles.Values.Except(columns.Select(column => column.Column));

        var reason = new AnswerMessages.NoColumnForAnswer(
            ReadOptions.NameOf(missing),
            [.. block.Roles.Values.Take(ColumnsShown).Select(column => $"'{column.Description}'")],
            Remedies.Column(missing, unused.FirstOrDefault()?.Letter ?? "B")
        );
        return Ambiguous(reason);
    }

    private AnswerSet? SetOf(Subject subject)
    {
        var needed = Enough.FirstOrDefault(answers => CanServe(answers, subject));
        if (needed is null)
            return null;

        Answer[] optional = question == Question.Children ? [Answer.Births] : [];
        if (needed.Contains(Answer.Respondents))
            optional = [Answer.Unknown];

        OrderedDictionary<Answer, AnswerColumn> chosen = [];
        foreach (var answer in needed.Concat(optional).Append(Answer.MeanAge))
        {
            var rivals = Candidates(answer, subject);
            if (rivals.Count > 1)
                throw Competing(answer, rivals);
            if (rivals is [var only])
                chosen[answer] = only;
        }

        var falseKeys = block.Roles.Keys.Where(key => columns.Exists(column => column.Column.Index == key.Index));
        return new AnswerSet(subject, chosen, [.. falseKeys.Select(key => key.Name)]);
    }

    /// <summary>A share can't be set against a count.</summary>
    private bool CanServe(Answer[] answers, Subject subject)
    {
        var found = answers.Select(answer => Candidates(answer, subject).FirstOrDefault()).ToList();
        return !found.Contains(null) && found.DistinctBy(column => column!.IsShare).Count() == 1;
    }

    /// <summary>The subject's own columns, or else those that serve several. Counts outrank their shares.</summary>
    private List<AnswerColumn> Candidates(Answer answer, Subject subject)
    {
        var mayBeShared = answer is not (Answer.Born or Answer.Surviving or Answer.Dead or Answer.Alive);
        var ofAnswer = columns.FindAll(column => column.Answer == answer);
        var found = ofAnswer.FindAll(column => column.Subject == subject);
        if (found.Count == 0 && mayBeShared)
            found = ofAnswer.FindAll(column => column.Subject.Covers(subject));

        var counts = found.FindAll(column => !column.IsShare);
        return counts.Count > 0 ? counts : found;
    }

    private FileFaultException Competing(Answer answer, List<AnswerColumn> rivals)
    {
        var reason = new FoundTableMessages.ColumnsCompete(
            [.. rivals.Select(rival => $"'{rival.Column.Description}'")],
            ReadOptions.NameOf(answer),
            Remedies.Column(answer, rivals[0].Column.Letter)
        );
        return Ambiguous(reason, rivals.Skip(1).Select(rival => Remedies.Column(answer, rival.Column.Letter)));
    }

    private FileFaultException Ambiguous(Text reason, params IEnumerable<Remedy> others) =>
        new(FileFaultCode.AmbiguousFile, reason)
        {
            Sheet = block.Sheet.Name,
            Suggestions = [.. others.Select(remedy => new[] { remedy })],
        };
}
