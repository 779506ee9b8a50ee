using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Restores the people whom a post-enumeration survey found that a census had missed.</summary>
internal static class CensusOmission
{
    /// <summary>Omission = (true − counted) / true, so true = counted / (1 − omission).</summary>
    public static IReadOnlyList<double> Corrected(Census census, WarningLog warnings)
    {
        var counted = census.Population;
        if (census.Omission is not { } omission || omission.All(share => share == 0))
            return counted;
        if (omission.Count != counted.Count || omission.Any(share => share is not < 1))
            throw new ArgumentException("Omission needs a share below 1 for each group.", nameof(census));

        var corrected = Vectors.Of(counted.Count, group => counted[group] / (1 - omission[group]));

        var overall = 1 - counted.Sum() / corrected.Sum();
        var warning = new CensusMessages.OmissionRestored(census.Date, overall, counted.Sum(), corrected.Sum());
        warnings.Add(WarningCode.CountsAdjusted, age: null, warning);
        return corrected;
    }
}
