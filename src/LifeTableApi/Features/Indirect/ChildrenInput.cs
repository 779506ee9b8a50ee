using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Answers;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Features.Indirect;

internal sealed class ChildrenInput() : AnswersInput<ChildMortalityRequest>(Question.Children)
{
    protected override ChildMortalityRequest Fill(ChildMortalityRequest request, AnswerTable table, FileReading reading)
    {
        var columns = table.Read(ChildrenEverBorn.FirstAge, EstimateChildMortality.LastAge, reading.Warnings);
        foreach (var (answer, column) in columns)
            reading.Trace(Words.Of(answer), column.CellOf);

        var sex = table.Sex ?? request.Sex;
        if (sex is null)
            reading.Warnings.Add(WarningCode.SexAssumed, null, new IndirectMessages.BothSexesAssumed());

        double?[]? Values(Answer answer) => columns.GetValueOrDefault(answer)?.Values;

        // Births are only a way to the mean age, so a table is not refused for them.
        var births = Values(Answer.Births);
        var birthsServe =
            births is { Length: ChildrenEverBorn.MostGroups } && !births.Contains(null) && births.Sum() > 0;
        return request with
        {
            Sex = sex ?? Sex.Both,
            Age = FileReading.Ages(columns[Answer.Women].Ages),
            Women = Values(Answer.Women),
            Born = Values(Answer.Born),
            Dead = Values(Answer.Dead),
            Surviving = Values(Answer.Surviving),
            Births = request.MeanAge is null && birthsServe ? births : null,
        };
    }
}
