using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Robles's construction, entered at rates, probabilities or survivors.</summary>
public sealed class TableBuilder(WestPattern west)
{
    // A published ax has two decimals: less than this many years is no disagreement.
    private const double PrintedRounding = 0.005;

    // Within this share, 1 / (1 / m) is m, and the rate keeps the digits that were sent.
    private const double BinaryRounding = 1e-14;

    // The West level is matched over at least this many years before the open age.
    private const int YearsMatched = 15;

    public LifeTable FromRates(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> mx,
        TableOptions options,
        WarningLog warnings
    )
    {
        ages.Require(mx, nameof(mx), m => m >= 0 && double.IsFinite(m));
        if (options.Q0 is not null && !ages.SplitsInfants)
            throw new ArgumentException("A measured q0 needs ages that start 0, 1.", nameof(options));

        var aboveOne = RatesAboveOne.Ages(ages, mx);
        if (aboveOne.Length > 0)
            warnings.Add(WarningCode.RateAboveOne, aboveOne[0], new ConstructionMessages.RateAboveOne(aboveOne));

        var factors = Factors(sex, ages, options).GivenRates(mx);
        factors.Report(warnings);
        if (options.Q0 is { } q0)
        {
            warnings.Add(
                WarningCode.Q0ReplacesRate,
                0,
                new ConstructionMessages.Q0ReplacesRate(q0, factors.Mx[0], mx[0])
            );
        }

        // Robles, step 5: L = l / m in the open group.
        var openRate = mx[^1];
        var openEx = options.GivenOpenEx
            ?? (openRate > 0 ? 1 / openRate : ExtrapolateOpenEx(sex, ages, factors, warnings));
        var relativeGap = Math.Abs(openEx * openRate - 1);
        if (openRate > 0 && relativeGap > PrintedRounding * openRate)
        {
            warnings.Add(
                WarningCode.OpenExReplacesRate,
                ages.OpenAge,
                new ConstructionMessages.OpenExReplacesRate(openEx, 1 / openRate)
            );
        }

        factors.Ax[^1] = openEx;
        factors.Mx[^1] = relativeGap < BinaryRounding ? openRate : 1 / openEx;
        return LifeTable.FromRates(sex, ages, factors.Mx, factors.Ax, options.Radix);
    }

    public LifeTable FromProbabilities(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> qx,
        TableOptions options,
        WarningLog warnings
    )
    {
        ages.Require(qx, nameof(qx), q => q is >= 0 and <= 1);
        if (Extinction.In(ages, qx) is { } extinction)
        {
            var axLeft = AxToExtinction(sex, extinction, qx, options, warnings);
            return LifeTable.FromProbabilities(sex, extinction.AgesLeft, extinction.Cut(qx), axLeft, options.Radix);
        }

        var ax = AxGivenProbabilities(sex, ages, qx, options, warnings);
        return LifeTable.FromProbabilities(sex, ages, [.. qx], ax, options.Radix);
    }

    /// <summary>Takes survivors on any radix, and returns them on that of the options.</summary>
    public LifeTable FromSurvivors(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> lx,
        TableOptions options,
        WarningLog warnings
    )
    {
        ages.Require(lx, nameof(lx), l => l >= 0 && lx[0] > 0);

        var survivors = OnRadix(lx, options.Radix);
        var qx = LifeTable.Probabilities(survivors);
        ages.Require(qx, nameof(lx), q => q is >= 0 and <= 1);
        if (Extinction.In(ages, qx) is { } extinction)
        {
            var axLeft = AxToExtinction(sex, extinction, qx, options, warnings);
            return LifeTable.FromSurvivors(sex, extinction.AgesLeft, extinction.Cut(survivors), axLeft);
        }

        var ax = AxGivenProbabilities(sex, ages, qx, options, warnings);
        return LifeTable.FromSurvivors(sex, ages, survivors, ax);
    }

    /// <summary>Rounding must neither move the first value off the radix, nor lift a later one above it.</summary>
    private static double[] OnRadix(IReadOnlyList<double> lx, double radix)
    {
        var scale = radix / lx[0];
        return Vectors.Of(lx.Count, i => lx[i] == lx[0] ? radix : Math.Min(radix, lx[i] * scale));
    }

    private SeparationFactors Factors(Sex sex, AgeGrid ages, TableOptions options)
    {
        ages.Require(options.Ax, "ax", a => a is null or > 0);
        return new SeparationFactors(sex, ages, options, west);
    }

    private double[] AxToExtinction(
        Sex sex,
        Extinction extinction,
        IReadOnlyList<double> qx,
        TableOptions options,
        WarningLog warnings
    )
    {
        var factors = Factors(sex, extinction.AgesLeft, extinction.Cut(options)).GivenProbabilities(qx);
        factors.Report(warnings);
        factors.Ax[^1] = extinction.Expectancy(options, rateBefore: factors.Mx[^2], warnings);
        return factors.Ax;
    }

    private double[] AxGivenProbabilities(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> qx,
        TableOptions options,
        WarningLog warnings
    )
    {
        var factors = Factors(sex, ages, options).GivenProbabilities(qx);
        factors.Report(warnings);
        factors.Ax[^1] = options.GivenOpenEx ?? ExtrapolateOpenEx(sex, ages, factors, warnings);
        return factors.Ax;
    }

    private double ExtrapolateOpenEx(Sex sex, AgeGrid ages, SeparationFactors factors, WarningLog warnings)
    {
        // Only the closed groups are read from this table, so its open expectancy is a placeholder.
        var closed = LifeTable.FromProbabilities(sex, ages, factors.Qx, [.. factors.Ax[..^1], 1]);
        var openAge = ages.OpenAge;
        var diesAtAll = closed.Lx[^1] < closed.Radix;
        var estimate = diesAtAll ? OpenGroupEstimate.Of(closed, new OpenGroupEvidence(OpenGroupData.None)) : null;
        var openEx = estimate?.Expectancy ?? WestOpenEx(closed);

        Message source = estimate is null
            ? new ConstructionMessages.OpenExFromWest(openAge, openEx)
            : new ConstructionMessages.OpenExEstimated(openAge, openEx, openEx * estimate.RelativeError);
        warnings.Add(WarningCode.OpenExExtrapolated, openAge, source);
        return openEx;
    }

    /// <summary>From the West level with the same death rate just below the open age.</summary>
    private double WestOpenEx(LifeTable closed)
    {
        bool HasDeathsAfter(int age) => closed.SurvivorsAt(age) > closed.Lx[^1];

        var ages = closed.Ages;
        var to = ages.OpenAge;
        var from = ages.Ages.LastOrDefault(age => age <= to - YearsMatched && HasDeathsAfter(age), ages.FirstAge);
        if (!HasDeathsAfter(from))
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                new ConstructionMessages.NoDeathsAtAnyAge(ages.FirstAge, to)
            );
        }

        double Rate(LifeTable table) => table.RateBetween(from, to);

        return west.Match(closed.Sex, Rate, Rate(closed), model => model.ExpectancyAt(to));
    }
}
