using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Writing;

/// <summary>The words for smoothers and verdicts, on sheets and charts.</summary>
internal static class AgeIndexNames
{
    public static Message Of(AgeSmoother smoother) =>
        smoother switch
        {
            AgeSmoother.CarrierFarrag => new AgeIndexMessages.CarrierFarrag(),
            AgeSmoother.KarupKingNewton => new AgeIndexMessages.KarupKingNewton(),
            AgeSmoother.Arriaga => new AgeIndexMessages.Arriaga(),
            AgeSmoother.Strong => new AgeIndexMessages.Strong(),
            _ => new AgeIndexMessages.UnitedNations(),
        };

    public static Message Of(AgeSexVerdict verdict) =>
        verdict switch
        {
            AgeSexVerdict.Accurate => new AgeIndexMessages.Accurate(),
            AgeSexVerdict.Inaccurate => new AgeIndexMessages.Inaccurate(),
            _ => new AgeIndexMessages.HighlyInaccurate(),
        };

    public static Message Of(HeapingVerdict verdict) =>
        verdict switch
        {
            HeapingVerdict.HighlyAccurate => new AgeIndexMessages.HighlyAccurate(),
            HeapingVerdict.FairlyAccurate => new AgeIndexMessages.FairlyAccurate(),
            HeapingVerdict.Approximate => new AgeIndexMessages.Approximate(),
            HeapingVerdict.Rough => new AgeIndexMessages.Rough(),
            _ => new AgeIndexMessages.VeryRough(),
        };
}
