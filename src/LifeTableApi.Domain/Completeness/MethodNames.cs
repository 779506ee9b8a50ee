using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

/// <summary>What demographers call each method, for messages and charts.</summary>
public static class MethodNames
{
    public static Message Of(CompletenessMethod method) =>
        method switch
        {
            CompletenessMethod.Ggb => new MethodMessages.Ggb(),
            CompletenessMethod.Seg => new MethodMessages.Seg(),
            CompletenessMethod.GgbSeg => new MethodMessages.GgbSeg(),
            CompletenessMethod.Brass => new MethodMessages.Brass(),
            CompletenessMethod.PrestonCoale => new MethodMessages.PrestonCoale(),
            _ => new MethodMessages.Mean(),
        };
}
