using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Answers;

internal static class AnswerMessages
{
    public sealed record NoColumnForAnswer(string Answer, string[] Columns, Remedy Example) : Message;

    public sealed record SheetsWithoutAnswers(string?[] Sheets) : Message;

    public sealed record DateAssumed(string Written, DateOnly Date) : Message;
}
