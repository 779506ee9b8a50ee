using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.AgeReporting;

/// <summary>The United Nations' scale for its age-sex accuracy index.</summary>
public enum AgeSexVerdict
{
    Accurate,
    Inaccurate,
    HighlyInaccurate,
}

/// <param name="Ratios">200·P(x) / (P(x − 5) + P(x + 5)), for the groups 5–9, 10–14…</param>
public sealed record AgeRatios(IReadOnlyList<double> Ratios)
{
    /// <summary>Their mean distance from 100.</summary>
    public double Score => Ratios.Average(ratio => Math.Abs(ratio - 100));

    /// <param name="groups">Closed five-year groups from 0–4.</param>
    internal static AgeRatios Of(double[] groups) =>
        new(Vectors.Of(groups.Length - 2, i => 200 * groups[i + 1] / (groups[i] + groups[i + 2])));
}

/// <summary>The United Nations' age-sex accuracy index.</summary>
/// <param name="SexRatios">Males per 100 females, for the groups 0–4, 5–9…</param>
public sealed record AgeSexIndex(AgeRatios Male, AgeRatios Female, IReadOnlyList<double> SexRatios)
{
    /// <summary>The mean change in the sex ratio from one group to the next.</summary>
    public double SexScore => SexRatios.Zip(SexRatios.Skip(1), (younger, older) => Math.Abs(older - younger)).Average();

    public double Index => 3 * SexScore + Male.Score + Female.Score;

    public AgeSexVerdict Verdict =>
        Index switch
        {
            < 20 => AgeSexVerdict.Accurate,
            <= 40 => AgeSexVerdict.Inaccurate,
            _ => AgeSexVerdict.HighlyInaccurate,
        };

    /// <summary>From the same closed five-year groups of each sex, from 0–4.</summary>
    internal static AgeSexIndex Of(double[] males, double[] females) =>
        new(AgeRatios.Of(males), AgeRatios.Of(females), Vectors.Of(males.Length, i => 100 * males[i] / females[i]));
}
