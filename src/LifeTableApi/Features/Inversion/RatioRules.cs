using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

/// <summary>What one population's survival ratios must be.</summary>
internal static class RatioRules
{
    // n ratios give a table that is open from age 5·(n + 1): from 25 to the oldest age.
    private const int FewestRatios = 4;
    private const int MostRatios = AgeGrid.OldestAge / 5 - 1;

    private static readonly Bounds Ratio = new(0, InversionRules.LargestRatio, OpenLow: true);

    /// <summary>The ratios, and the options that go with them.</summary>
    public static void Check(FromRatiosRequest request, Faults faults)
    {
        if (request.SurvivalRatios is { IsSingleYear: true } singleYears)
        {
            SingleYearRatioRules.Check(request, singleYears, faults);
            return;
        }

        AgeGrid? groups = null;
        if (faults.Required("survivalRatios", request.SurvivalRatios))
            groups = CheckRatios(request.SurvivalRatios, faults.Under("survivalRatios"));

        InversionRules.Check(request, groups, faults);
    }

    /// <summary>The five-year groups that the ratios describe; null if their number is faulty.</summary>
    private static AgeGrid? CheckRatios(RatiosInput input, Faults faults)
    {
        CheckBirthAndOpenRatios(input, faults);
        if (!faults.Required("ratios", input.Ratios))
            return null;

        var count = input.Ratios.Length;
        var openFrom = 5 * count;
        var openAge = openFrom + 5;
        if (count is < FewestRatios or > MostRatios)
        {
            faults.Add(new InversionMessages.WrongNumberOfRatios("ratios", count, openAge, FewestRatios, MostRatios));
            return null;
        }

        var starts = AgeGrid.FiveYear(openFrom - 5);
        faults.Column("ratios", input.Ratios, starts, Ratio);

        if (input.Age is not null && !input.Age.SequenceEqual(starts.Ages.Cast<int?>()))
            faults.Add(new InversionMessages.AgesNotThoseOfRatios("age", LastAge: starts.OpenAge));
        if (input.OpenFrom is not null && input.OpenFrom != openFrom)
            faults.Add(new InversionMessages.OpenFromNotAfterRatios("openFrom", input.OpenFrom, count, openFrom));

        return AgeGrid.FiveYear(openAge);
    }

    private static void CheckBirthAndOpenRatios(RatiosInput input, Faults faults)
    {
        if (faults.Required("birth", input.Birth) && !Ratio.Contain(input.Birth.Value))
            faults.Add(new FieldMessages.OutOfBoundsAtAge("birth", Age: 0, input.Birth, Ratio.Rule));

        if (!faults.Required("open", input.Open) || Bounds.Share.Contain(input.Open.Value))
            return;

        // Only the number of ratios tells the open ratio's age.
        if (input.Ratios is null)
            faults.Within("open", input.Open, Bounds.Share);
        else
            faults.Add(new InversionMessages.OpenRatioOutOfBounds("open", 5 * input.Ratios.Length, input.Open.Value));
    }
}
