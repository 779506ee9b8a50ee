using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Answers;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Features.Indirect;

internal sealed class OrphanhoodInput() : AnswersInput<OrphanhoodRequest>(Question.Orphanhood)
{
    protected override OrphanhoodRequest Fill(OrphanhoodRequest request, AnswerTable table, FileReading reading)
    {
        var columns = table.Read(ParentsAlive.YoungestAge, ParentsAlive.OldestAge, reading.Warnings);
        var first = columns.GetValueOrDefault(Answer.Alive) ?? columns[Answer.Dead];
        reading.Trace("alive", first.CellOf);
        foreach (var (answer, column) in columns)
            reading.Trace(Words.Of(answer), column.CellOf);

        var parent = table.Parent ?? request.Parent;
        if (request.Parent is { } asked && parent is { } stated && asked != stated)
            reading.Warnings.Add(WarningCode.KeysDiffer, null, new IndirectMessages.ParentDiffers(asked, stated));

        double?[]? Values(Answer answer) => columns.GetValueOrDefault(answer)?.Values;

        // Beside shares, the respondents are only the size of the sample.
        var knowing = first.Values.Max() < 1 ? null : Less(Values(Answer.Respondents), Values(Answer.Unknown));
        var whole = knowing ?? [.. first.Ages.Select(_ => (double?)1)];
        return request with
        {
            Parent = parent,
            Age = FileReading.Ages(first.Ages),
            Alive = Values(Answer.Alive) ?? Less(whole, Values(Answer.Dead)),
            Dead = columns.ContainsKey(Answer.Alive) ? Values(Answer.Dead) : null,
            Respondents = knowing,
        };
    }

    private static double?[]? Less(double?[]? whole, double?[]? part) =>
        whole is null || part is null ? whole : [.. whole.Zip(part, (all, some) => all - some)];
}
