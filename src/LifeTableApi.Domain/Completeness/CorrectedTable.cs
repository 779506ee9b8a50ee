using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Completeness;

public sealed record CorrectionOptions
{
    /// <summary>The probability of dying before age 5, in place of the registered deaths at those ages.</summary>
    public double? Q5 { get; init; }

    /// <summary>With <see cref="Q5"/>: that of dying before age 1, in place of the West tables' share of it.</summary>
    public double? Q0 { get; init; }

    public double Radix { get; init; } = LifeTable.DefaultRadix;

    public AxRule AxRule { get; init; }

    public InfantRule InfantRule { get; init; }

    public ClosureLaw Law { get; init; } = ClosureLaw.Automatic;

    /// <summary>The open age after closure.</summary>
    public int? OpenAge { get; init; }
}

/// <summary>Builds the life table of the deaths that would have been registered, had all of them been.</summary>
public sealed class CorrectedTable(WestPattern west)
{
    private static readonly AgeGrid Childhood = AgeGrid.Abridged(5);

    private readonly TableBuilder builder = new(west);

    public ClosedTable Of(DeathRegistration found, CorrectionOptions options, WarningLog warnings)
    {
        var sex = found.Counts.Sex;
        var openEx = found.Options.OpenEx;
        var rules = new TableOptions
        {
            Radix = options.Radix,
            AxRule = options.AxRule,
            InfantRule = options.InfantRule,
            OpenEx = openEx,
        };

        var counts = Count(found, options, warnings);
        var rates = new Rates(counts.Ages, counts.Rates, counts.Exposure);
        if (options.Q5 is { } q5)
        {
            var children = Children(sex, q5, options.Q0, rules);
            rates = rates.WithChildren(children);
            rules = rules with { Ax = [children.Ax[0], children.Ax[1], .. new double?[rates.Ages.Count - 2]] };
            warnings.Add(WarningCode.DeathsAdjusted, age: 5, AboutQ5(found.Completeness, q5, options.Q0, children));
        }
        else
        {
            var message = new CompletenessMessages.AllAgesAdjusted(found.Completeness);
            warnings.Add(WarningCode.DeathsAdjusted, age: null, message);
        }

        var table = builder.FromRates(sex, rates.Ages, rates.Mx, rules, warnings);
        var evidence = counts.Evidence with
        {
            Data = openEx is null ? OpenGroupData.Rate : OpenGroupData.Expectancy,
            Exposure = rates.Exposure,
        };
        return Closure.Close(table, evidence, options.Law, options.OpenAge, warnings);
    }

    /// <summary>For a table with no q5 given: says what its children's mortality rests on, beside a model's.</summary>
    public void WarnOfChildren(LifeTable table, WarningLog warnings)
    {
        var modelQ5 = CensusChildren.Q5WithSameE10(west, table);
        var message = new CompletenessMessages.ChildrenLikeAdults(table.ProbabilityBetween(0, 5), modelQ5);
        warnings.Add(WarningCode.ChildMortalityAssumed, age: 0, message);
    }

    private static DeathCounts Count(DeathRegistration found, CorrectionOptions options, WarningLog warnings)
    {
        var years = found.YearsCounted;
        var counting = new CountOptions
        {
            Years = years,
            Completeness = found.Completeness,
            InvertsOpenRate = options.Law == ClosureLaw.Constant && found.Options.OpenEx is null,
        };
        var deaths = Array.ConvertAll(found.Counts.Deaths, yearly => yearly * years);

        // The correction gets a warning that says from what age it holds.
        WarningLog ofCounts = [];
        var counts = DeathCounts.Of(found.Counts.Ages, deaths, found.Exposure, counting, ofCounts);
        warnings.AddRange(ofCounts.Where(warning => warning.Code != WarningCode.DeathsAdjusted));
        return counts;
    }

    private static Message AboutQ5(double completeness, double q5, double? givenQ0, LifeTable children) =>
        givenQ0 is null
            ? new CompletenessMessages.AdultsAdjustedWithWestQ0(completeness, q5, children.Qx[0])
            : new CompletenessMessages.AdultsAdjusted(completeness);

    /// <summary>Ages 0 and 1–4. The open group after them is a placeholder.</summary>
    private LifeTable Children(Sex sex, double q5, double? givenQ0, TableOptions rules)
    {
        var q0 = givenQ0 ?? q5 * west.InfantShare(sex, q5);

        // 1 − 5q0 = (1 − q0)·(1 − 4q1)
        var q1 = (q5 - q0) / (1 - q0);
        return builder.FromProbabilities(sex, Childhood, [q0, q1, 1], rules with { OpenEx = 1 }, warnings: []);
    }

    private sealed record Rates(AgeGrid Ages, IReadOnlyList<double> Mx, IReadOnlyList<double> Exposure)
    {
        /// <summary>Only the oldest ages' exposure weighs in a closure, so the children's is shared by width.</summary>
        public Rates WithChildren(LifeTable children)
        {
            var childGroups = Ages.IndexOf(5);
            var underFive = Exposure.Take(childGroups).Sum();
            return new Rates(
                AgeGrid.Abridged(Ages.OpenAge),
                [children.Mx[0], children.Mx[1], .. Mx.Skip(childGroups)],
                [underFive / 5, 4 * underFive / 5, .. Exposure.Skip(childGroups)]
            );
        }
    }
}
