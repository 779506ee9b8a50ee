using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Series;

internal static class AnswerRowMessages
{
    public sealed record UnknownAgeLeftOut : Message;

    public sealed record OtherAgesLeftOut(int FirstAge, int LastAge) : Message;
}
