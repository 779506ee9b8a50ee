using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Lerda's second step, for which he names no method: census ratios are adjusted by the smooth fit.</summary>
internal static class CensusFit
{
    // The search for the noise level ends here, so that no census is taken to be more exact. It is tuned.
    private const double LeastNoise = 3e-4;

    // The ratios from the groups 15–19 to 50–54, whose product is 5L55 / 5L15.
    private const int FirstAdultGroup = 15 / 5;
    private const int AdultGroups = (55 - 15) / 5;

    // A higher 5L55 / 5L15 may be the censuses' error, so the prior is not told of it. It is tuned.
    private const double HighestAdultRatio = 0.93;

    /// <param name="birthRatio">5L0 / (5·l0), where mortality under five is known.</param>
    public static NoisyFit Of(Sex sex, CensusRatios ratios, double? birthRatio)
    {
        // Censuses miss small children, so the ratio from ages 0–4 is not fitted.
        List<RatioObservation> observations = [.. ratios.Closed.Skip(1), ratios.Open];
        if (birthRatio is { } known)
            observations.Add(new RatioObservation(new AgeSpan(From: 0, To: 5), AgeSpan.Radix(0), 5 * known));

        var prior = HazardPrior.For(sex, birthRatio, AdultRatio(ratios));
        var fitter = new HazardFitter(sex, ratios.Ages, prior, observations);
        return fitter.FitNoisy(noise => new CensusErrors(observations, noise), LeastNoise);
    }

    /// <summary>5L55 / 5L15; null if the ratios stop short of it, or make it too high to trust.</summary>
    private static double? AdultRatio(CensusRatios ratios)
    {
        if (ratios.Closed.Count < FirstAdultGroup + AdultGroups)
            return null;

        var product = 1.0;
        foreach (var ratio in ratios.Closed.Skip(FirstAdultGroup).Take(AdultGroups))
            product *= ratio.Value;

        // Ten-year ratios overlap, and so count each age twice.
        var adultRatio = Math.Pow(product, 5.0 / ratios.Span);
        return adultRatio < HighestAdultRatio ? adultRatio : null;
    }
}
