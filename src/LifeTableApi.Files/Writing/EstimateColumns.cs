using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using static LifeTableApi.Files.Writing.FigureColumn;
using Headings = LifeTableApi.Files.Writing.EstimateColumnMessages;

namespace LifeTableApi.Files.Writing;

/// <summary>The columns of indirect estimates, and of the checks on reported ages.</summary>
internal static class EstimateColumns
{
    public static IEnumerable<FigureColumn> All =>
        [
            new("motherAge", new Headings.MotherAge(), Whole),
            new("parity", new Headings.Parity(), ThreeDecimals),
            new("proportionDead", new Headings.ProportionDead(), FourDecimals),
            new("childAge", new Headings.ChildAge(), Whole),
            new("q", new Headings.DyingByChildAge(), FiveDecimals),
            new("referenceDate", new Headings.ReferenceDate(), TwoDecimals),
            new("respondentAge", new Headings.RespondentAge(), Whole),
            new("alive", new Headings.ParentAlive(), FourDecimals),
            new("fromAge", new Headings.ParentFromAge(), Whole),
            new("toAge", new Headings.ParentToAge(), Whole),
            new("survival", new Headings.ParentSurvival(), FiveDecimals),
            new("whipple", new AgeIndexMessages.Whipple(), TwoDecimals),
            new("myers", new AgeIndexMessages.Myers(), TwoDecimals),
            new("myersPas", new Headings.MyersPas(), TwoDecimals),
            new("bachi", new AgeIndexMessages.Bachi(), TwoDecimals),
            new("ageScore", new Headings.AgeScore(), TwoDecimals),
            new("sexScore", new Headings.SexScore(), TwoDecimals),
            new("ageSexIndex", new Headings.AgeSexIndex(), TwoDecimals),
            new("reported", new Headings.Reported(), Persons),
            new("ageRatio", new Headings.AgeRatio(), TwoDecimals),
            new("sexRatio", new AgeIndexMessages.SexRatio(), TwoDecimals),
            .. Enum.GetValues<AgeSmoother>().Select(Smoothed),
        ];

    private static FigureColumn Smoothed(AgeSmoother smoother) =>
        new(Words.Of(smoother), new Headings.Smoothed(AgeIndexNames.Of(smoother)), Persons);
}
