using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

/// <summary>What one-year survival ratios must be.</summary>
internal static class SingleYearRatioRules
{
    // n ratios give a table that is open from age n + 1: from 25 to the oldest age.
    private const int FewestRatios = 24;
    private const int MostRatios = AgeGrid.OldestAge - 1;

    // They are kept as given, so none may make a cohort grow.
    private static readonly Bounds Ratio = new(0, 1, OpenLow: true);

    public static void Check(FromRatiosRequest request, RatiosInput input, Faults faults)
    {
        CheckRatios(input, faults.Under("survivalRatios"));

        var linkingMethod = request.Method == InversionMethod.Smooth ? null : request.Method;
        (string Field, object? Value)[] fiveYearOptions =
        [
            ("method", linkingMethod),
            ("l5", request.L5),
            ("infantFactors", request.InfantFactors),
            ("ax", request.Ax),
            ("growthRate", request.GrowthRate),
            ("formula", request.Formula),
            ("precision", request.Precision),
        ];
        foreach (var option in fiveYearOptions.Where(option => option.Value is not null))
            faults.Add(new InversionMessages.OnlyForFiveYearRatios(option.Field));
    }

    private static void CheckRatios(RatiosInput input, Faults faults)
    {
        var count = input.Ratios!.Length;
        if (faults.Required("birth", input.Birth) && !Ratio.Contain(input.Birth.Value))
            faults.Add(new FieldMessages.OutOfBoundsAtAge("birth", Age: 0, input.Birth, Ratio.Rule));
        if (faults.Required("open", input.Open) && !Bounds.Share.Contain(input.Open.Value))
            faults.Add(new FieldMessages.OutOfBoundsAtAge("open", Age: count, input.Open, Bounds.Share.Rule));

        if (count is < FewestRatios or > MostRatios)
        {
            var openAge = count + 1;
            faults.Add(new InversionMessages.WrongNumberOfRatios("ratios", count, openAge, FewestRatios, MostRatios));
            return;
        }

        var starts = AgeGrid.SingleYears(count - 1);
        faults.Column("ratios", input.Ratios, starts, Ratio);

        if (input.Age is not null && !input.Age.SequenceEqual(starts.Ages.Cast<int?>()))
            faults.Add(new InversionMessages.AgesNotThoseOfSingleYearRatios("age", LastAge: starts.OpenAge));
        if (input.OpenFrom is not null && input.OpenFrom != count)
            faults.Add(new InversionMessages.OpenFromNotAfterRatios("openFrom", input.OpenFrom, count, End: count));
    }
}
