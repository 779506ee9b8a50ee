using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Features.BothSexes;

internal static class BothSexesMessages
{
    public sealed record TableHasNoPartner(string Column, int FirstRow, int LastRow) : Message;
}
