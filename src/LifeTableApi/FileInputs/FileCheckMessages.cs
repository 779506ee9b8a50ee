using LifeTableApi.Domain.Messages;

namespace LifeTableApi.FileInputs;

internal static class FileCheckMessages
{
    public sealed record ExpectancyDiffers(int Age, double Built, double Stated, string Cell) : Message;

    public sealed record ColumnTooRounded(string Column, double Years, string Better, string Route) : Message;

    public sealed record TooFewDeaths(double Deaths, double People) : Message;
}
