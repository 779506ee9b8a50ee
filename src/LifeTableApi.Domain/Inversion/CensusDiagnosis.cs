using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Reads the gaps between observed and adjusted ratios for causes other than death.</summary>
internal static class CensusDiagnosis
{
    public static void Check(IntercensalTable result, WarningLog warnings)
    {
        var aboveOne = Enumerable
            .Range(0, result.Observed.Count)
            .Where(i => result.Observed[i] > 1)
            .Select(i => 5 * i)
            .ToArray();
        if (aboveOne.Length > 0)
        {
            warnings.Add(
                WarningCode.RatioAboveOne,
                aboveOne[0],
                $"The survival ratios from ages {aboveOne} are above 1, which deaths alone can't cause.",
                $"Las relaciones de sobrevivencia desde las edades {aboveOne} superan 1, lo que la mortalidad por sí sola no puede causar."
            );
        }

        var gaps = Vectors.Of(result.Observed.Count, i => Math.Log(result.Observed[i] / result.Adjusted[i]));
        CheckMisreporting(gaps, warnings);
        CheckMigration(result, warnings);
        CheckCoverage(result, warnings);
    }

    /// <summary>People put in the wrong group make neighbouring ratios swing in opposite directions.</summary>
    private static void CheckMisreporting(double[] gaps, WarningLog warnings)
    {
        var swings = Enumerable
            .Range(2, gaps.Length - 3)
            .Select(i => (Age: 5 * i, Size: Math.Abs(gaps[i] - (gaps[i - 1] + gaps[i + 1]) / 2)))
            .ToArray();
        var ages = swings.Where(swing => swing.Size > 0.04).Select(swing => swing.Age).ToArray();
        if (ages.Length < 2)
            return;
        warnings.Add(
            WarningCode.AgeMisreportingSuspected,
            swings.MaxBy(swing => swing.Size).Age,
            $"The ratios swing against their neighbours at ages {ages}, which suggests misreported ages.",
            $"Las relaciones oscilan respecto de sus vecinas en las edades {ages}, lo que sugiere mala declaración de la edad."
        );
    }

    /// <summary>Migrants are mostly young, while deaths at 15–34 are fewer than at 35–54.</summary>
    private static void CheckMigration(IntercensalTable result, WarningLog warnings)
    {
        if (result.Observed.Count < 9)
            return;
        var (young, older) = (MeanRatio(result, 10, 30), MeanRatio(result, 35, 50));
        var (gains, loses) = (young > 1.005 && young > older + 0.02, young < older - 0.005);
        if (!gains && !loses)
            return;
        Text direction = gains ? new($"immigration", $"inmigración") : new($"emigration", $"emigración");
        warnings.Add(
            WarningCode.MigrationSuspected,
            15,
            $"Five-year ratios average {young:0.###} from ages 10–29 and {older:0.###} from 35–49, which suggests {direction}. Give netMigration to allow for it.",
            $"Las relaciones quinquenales promedian {young:0.###} desde las edades 10–29 y {older:0.###} desde 35–49, lo que sugiere {direction}. Indique netMigration para descontarla."
        );
    }

    /// <summary>A change in coverage scales every ratio alike, and shows where deaths are fewest.</summary>
    private static void CheckCoverage(IntercensalTable result, WarningLog warnings)
    {
        var (children, all) = (MeanRatio(result, 5, 15), MeanRatio(result, 5, 45));
        var childLoss = 0.015 + 0.15 * result.Table.ProbabilityBetween(0, 5);
        var (better, worse) = (
            all > 1 || children > 1.002 && all > 0.99,
            children < 1 - childLoss && all < 1 - childLoss
        );
        if (!better && !worse)
            return;
        Text change = better ? new($"more", $"más") : new($"less", $"menos");
        warnings.Add(
            WarningCode.CoverageChangeSuspected,
            null,
            $"Five-year ratios average {children:0.###} from ages 5–14 and {all:0.###} from 5–44. The second census may be {change} complete than the first, which biases life expectancy.",
            $"Las relaciones quinquenales promedian {children:0.###} desde las edades 5–14 y {all:0.###} desde 5–44. El segundo censo puede ser {change} completo que el primero, lo que sesga la esperanza de vida."
        );
    }

    /// <summary>The geometric mean of the observed ratios that start in a range of ages, for five years.</summary>
    private static double MeanRatio(IntercensalTable result, int from, int to) =>
        Math.Exp(result.Observed.Take((from / 5)..(to / 5)).Average(Math.Log) * 5 / result.Span);
}
