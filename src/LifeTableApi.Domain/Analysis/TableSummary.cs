using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Analysis;

/// <summary>The figures that offices publish beside a table. One that the table can't give is null.</summary>
public sealed record TableSummary
{
    private const int AdultFrom = 15;
    private const int AdultTo = 60;

    public double? E0 { get; init; }

    public double? E60 { get; init; }

    public double? E65 { get; init; }

    public double? Q0 { get; init; }

    /// <summary>5q0.</summary>
    public double? Q5 { get; init; }

    /// <summary>45q15.</summary>
    public double? AdultQ { get; init; }

    /// <summary>The age that half of those born reach.</summary>
    public double? MedianAgeAtDeath { get; init; }

    /// <summary>The age at which most adults die.</summary>
    public double? ModalAgeAtDeath { get; init; }

    /// <summary>e†: the mean life expectancy that is left at death, in years.</summary>
    public double? LifespanDisparity { get; init; }

    public static TableSummary Of(LifeTable table, WarningLog warnings)
    {
        var years = InSingleYears(table);
        var deaths = years is null ? null : new AgesAtDeath(table, years, warnings);

        // Deaths in childhood follow no curve that would part the first year from the rest.
        var hasInfants = table.Ages.SplitsInfants;
        return new TableSummary
        {
            E0 = table.E0,
            Q0 = hasInfants ? table.Qx[0] : null,
            Q5 = hasInfants || table.Ages.Contains(5) ? ProbabilityBetween(0, 5) : null,
            AdultQ = ProbabilityBetween(AdultFrom, AdultTo),
            E60 = TableWith(60)?.ExpectancyAt(60),
            E65 = TableWith(65)?.ExpectancyAt(65),
            MedianAgeAtDeath = deaths?.Median,
            ModalAgeAtDeath = deaths?.Mode,
            LifespanDisparity = deaths?.Disparity,
        };

        double? ProbabilityBetween(int from, int to) => TableWith(from, to)?.ProbabilityBetween(from, to);

        // The table itself if it has these ages, or its single years if they lie inside its closed groups.
        LifeTable? TableWith(params int[] ages)
        {
            var missing = Array.FindAll(ages, age => !table.Ages.Contains(age));
            if (missing.Length == 0)
                return table;
            if (years is null || ages[0] < table.Ages.FirstAge || ages[^1] > table.Ages.OpenAge)
                return null;

            foreach (var age in missing.Where(age => !IsWarnedOf(age)))
                warnings.Add(WarningCode.GroupsSplit, age, new AnalysisMessages.SummaryAgeInterpolated(age));
            return years;
        }

        bool IsWarnedOf(int age) =>
            warnings.Any(warning => warning.Code == WarningCode.GroupsSplit && warning.Age == age);
    }

    /// <summary>To the oldest age. Null if mortality is so high that survivors vanish on the way.</summary>
    private static LifeTable? InSingleYears(LifeTable table)
    {
        try
        {
            var ages = AgeGrid.SingleYears(AgeGrid.OldestAge, table.Ages.FirstAge);
            return Regrouping.Onto(table.Merge(AgesAtDeath.InformativeAges(table)), ages, warnings: []);
        }
        catch (NoAnswerException)
        {
            return null;
        }
    }
}
