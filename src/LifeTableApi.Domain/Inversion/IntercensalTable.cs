using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

public sealed record CensusOptions
{
    /// <summary>The probability of dying before age 5.</summary>
    public double? Q5 { get; init; }

    /// <summary>Births of this sex between the censuses.</summary>
    public double? Births { get; init; }

    /// <summary>Net migrants of the interval counted in the second census, by their age then.</summary>
    public IReadOnlyList<double>? NetMigration { get; init; }

    public double Radix { get; init; } = LifeTable.DefaultRadix;
}

/// <summary>Lerda's five steps: a table from two censuses, with the ratios observed and as adjusted.</summary>
/// <param name="Span">Each ratio is L(x + span) / L(x), for x = 0, 5…</param>
/// <param name="Noise">The standard error found in the ratios.</param>
public sealed record IntercensalTable(
    LifeTable Table,
    CensusApproach Approach,
    double Years,
    int Span,
    IReadOnlyList<double> Observed,
    IReadOnlyList<double> Adjusted,
    double Noise
)
{
    public const int LowestOpenAge = 45;

    // Most of a count's error comes from how ages are reported, and so recurs at the same age in both censuses.
    private const double RecurringShare = 0.85;

    public static IntercensalTable Of(
        Sex sex,
        AgeGrid ages,
        Census first,
        Census second,
        CensusOptions options,
        WestPattern west,
        WarningLog warnings
    )
    {
        var ratios = new CensusRatios(ages, first, second, options.NetMigration, warnings);
        var q5 = options.Q5
            ?? (options.Births is { } births ? Q5FromBirths(sex, ratios, births, west, warnings) : null);
        var birthRatio = q5 is { } known
            ? west.Match(sex, UnderFive, known, model => model.PersonYearsBetween(0, 5) / (5 * model.Radix))
            : (double?)null;

        // Censuses miss small children, so the ratio from ages 0–4 is shown but not fitted.
        List<RatioObservation> fitted = [.. ratios.Closed.Skip(1), ratios.Open];
        var open = fitted.Count - 1;
        if (birthRatio is { } birth)
            fitted.Add(new(new(0, 5), new(0, 0), 5 * birth));
        var adultRatio = Math.Pow(
            ratios.Closed.Skip(3).Take(8).Aggregate(1.0, (product, ratio) => product * ratio.Value),
            5.0 / ratios.Span
        );
        var prior = HazardPrior.For(
            sex,
            birthRatio,
            adultRatio < 0.93 && ratios.Closed.Count >= 11 ? adultRatio : null
        );
        var (fit, noise) = new HazardFitter(sex, 0, ratios.Ages.OpenAge, prior, fitted).FitNoisy(
            level =>
                (i, j) =>
                    i > open || j > open
                        ? (i == j ? 1e-8 : 0)
                        : level * level * ErrorShape(fitted[i], fitted[j]) + (i == j && i == open ? 0.003 : 0),
            3e-4
        );

        var adults = fit.Curve.Table(ratios.Ages.OpenAge, null, options.Radix);
        var table = WithChildren(adults, q5 ?? Q5FromAdults(adults, west, warnings), west);
        var adjusted = ratios.Closed.Select(ratio =>
            table.PersonYearsBetween(ratio.Numerator.From, ratio.Numerator.To)
            / table.PersonYearsBetween(ratio.Denominator.From, ratio.Denominator.To)
        );
        var result = new IntercensalTable(
            table,
            ratios.Approach,
            ratios.Years,
            ratios.Span,
            [.. ratios.Closed.Select(ratio => ratio.Value)],
            [.. adjusted],
            noise
        );
        CensusDiagnosis.Check(result, warnings);
        return result;
    }

    private static double UnderFive(LifeTable table) => table.ProbabilityBetween(0, 5);

    /// <summary>An error in one group's count raises the ratio into it and lowers the ratio out of it. Errors grow with age.</summary>
    private static double ErrorShape(RatioObservation one, RatioObservation other)
    {
        static double Shared(AgeSpan a, AgeSpan b) => a == b ? Math.Pow(1 + Math.Max(0, a.From - 45) / 20.0, 2) / 2 : 0;
        var same = Shared(one.Numerator, other.Numerator) + Shared(one.Denominator, other.Denominator);
        return one == other
            ? same
            : RecurringShare
                * (same - Shared(one.Numerator, other.Denominator) - Shared(one.Denominator, other.Numerator));
    }

    private static double Q5FromBirths(
        Sex sex,
        CensusRatios ratios,
        double births,
        WestPattern west,
        WarningLog warnings
    )
    {
        var (surviving, years) = (ratios.BornBetween / births, Math.Max(1, (int)Math.Round(ratios.Years)));
        double Surviving(LifeTable model) => model.PersonYearsBetween(0, years) / (years * model.Radix);
        var fewest = west.Match(sex, Surviving, 0, Surviving);
        if (surviving >= 1 || surviving < fewest)
        {
            throw new NoAnswerException(
                NoAnswerCode.CensusesInconsistent,
                $"The second census counts {ratios.BornBetween:0} people born since the first, so births = {births} is impossible. Give this sex's births over the whole interval, between {ratios.BornBetween:0} and {ratios.BornBetween / fewest:0}, or give q5.",
                $"El segundo censo cuenta {ratios.BornBetween:0} personas nacidas desde el primero, así que births = {births} es imposible. Indique los nacimientos de este sexo en todo el intervalo, entre {ratios.BornBetween:0} y {ratios.BornBetween / fewest:0}, o indique q5."
            );
        }

        // As a multiple of the share who died, so that it carries on past the last level.
        var q5 =
            (1 - surviving) * west.Match(sex, Surviving, surviving, model => UnderFive(model) / (1 - Surviving(model)));
        warnings.Add(
            WarningCode.ChildMortalityAssumed,
            0,
            $"5q0 = {q5:G4} comes from the West table in which {surviving:0.0%} of births, spread evenly, reach the second census. Children that it missed count as deaths.",
            $"5q0 = {q5:G4} viene de la tabla Oeste en la que el {surviving:0.0%} de los nacimientos, repartidos por igual, llega al segundo censo. Los niños omitidos cuentan como defunciones."
        );
        return q5;
    }

    private static double Q5FromAdults(LifeTable adults, WestPattern west, WarningLog warnings)
    {
        var q5 = west.Match(adults.Sex, model => model.ExpectancyAt(10), adults.ExpectancyAt(10), UnderFive);
        warnings.Add(
            WarningCode.ChildMortalityAssumed,
            0,
            $"Censuses can't give mortality under five. 5q0 = {q5:G4} is that of the West table with the same e10, so e0 rests on a model. Give q5 or births to replace it.",
            $"Los censos no dan la mortalidad de menores de cinco años. 5q0 = {q5:G4} es la de la tabla Oeste con igual e10, así que e0 depende de un modelo. Indique q5 o births para sustituirla."
        );
        return q5;
    }

    private static LifeTable WithChildren(LifeTable adults, double q5, WestPattern west)
    {
        var (sex, q0) = (adults.Sex, q5 * west.InfantShare(adults.Sex, q5));
        var m0 = Identities.Rate(q0, InfantRules.A0(InfantRule.CoaleDemeny, sex, q0), 1);
        return LifeTable.FromProbabilities(
            sex,
            adults.Ages,
            [q0, (q5 - q0) / (1 - q0), .. adults.Qx[2..]],
            [InfantRules.A0(InfantRule.CoaleDemeny, sex, m0), InfantRules.A1(sex, m0), .. adults.Ax[2..]],
            adults.Radix
        );
    }
}
