using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Rates that stop at the end of a closed group, with nothing for older ages.</summary>
/// <param name="End">The age at which the last group ends.</param>
public sealed record ClosedEnding(Sex Sex, AgeGrid Ages, IReadOnlyList<double> Rates, int End)
{
    /// <summary>Null unless the last group, which was sent as open, looks closed.</summary>
    public static ClosedEnding? Suspected(Sex sex, AgeGrid ages, IReadOnlyList<double> rates) =>
        LastGroup.EndByRates(ages.Ages, rates) is { } end ? new(sex, ages, rates, end) : null;

    /// <inheritdoc cref="Suspected(Sex, AgeGrid, IReadOnlyList{double})"/>
    public static ClosedEnding? Suspected(Sex sex, DeathCounts counts)
    {
        var end = LastGroup.EndByRates(counts.Ages.Ages, counts.Rates, counts.Deaths, counts.Exposure);
        return end is null ? null : new(sex, counts.Ages, counts.Rates, end.Value);
    }

    /// <summary>Life expectancy at the start of the last group, with mortality extrapolated past its end.</summary>
    public double Expectancy(TableBuilder builder)
    {
        // An open group with a rate of 0 has the builder extrapolate one.
        var extendedAges = new AgeGrid([.. Ages.Ages, End]);
        var extended = builder.FromRates(Sex, extendedAges, [.. Rates, 0], TableOptions.Default, []);
        return extended.ExpectancyAt(Ages.OpenAge);
    }

    /// <summary>For a table that takes the group as open all the same.</summary>
    public void Warn(TableBuilder builder, WarningLog warnings)
    {
        var message = new ConstructionMessages.LastGroupLooksClosed(Ages.OpenAge, End, Expectancy(builder));
        warnings.Add(WarningCode.LastGroupLooksClosed, Ages.OpenAge, message);
    }
}
