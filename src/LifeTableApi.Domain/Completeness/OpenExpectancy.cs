using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Completeness;

/// <summary>Life expectancy at the open age: given, or that of the West level with the same spread of deaths.</summary>
public sealed record OpenExpectancy(double Years)
{
    private static readonly ILookup<Sex, Level> Levels = PublishedFigures
        .Rows("open-age-expectancy")
        .ToLookup(row => PublishedFigures.SexOf(row[0]), Level.Read);

    /// <summary>Life table deaths at ages 10–39 over those at 40–59. Null if the expectancy was given.</summary>
    public double? DeathRatio { get; init; }

    /// <summary>Whether that ratio lies beyond the levels, so that the nearest was used.</summary>
    public bool IsHeld { get; init; }

    /// <summary>Bennett and Horiuchi (1984). Null where the deaths give no ratio.</summary>
    /// <param name="growth">r(x), for each five-year group.</param>
    internal static OpenExpectancy? Of(GroupedCounts counts, double[] growth, double? given)
    {
        if (given is { } years)
            return new OpenExpectancy(years);

        // d(x) = D(x)·exp(5·Σ r(below x) + 2.5·r(x))
        double TableDeaths(int group) =>
            counts.Deaths[group] * Math.Exp(5 * growth.Take(group).Sum() + 2.5 * growth[group]);
        double Between(int from, int to) => Enumerable.Range(from / 5, (to - from) / 5).Sum(TableDeaths);

        var ratio = Between(10, 40) / Between(40, 60);
        if (!double.IsFinite(ratio))
            return null;

        Sex[] sexes = counts.Sex == Sex.Both ? [Sex.Male, Sex.Female] : [counts.Sex];
        var bySex = Array.ConvertAll(sexes, sex => AtRatio(ratio, sex, counts.Ages.OpenAge));
        return new OpenExpectancy(bySex.Average(one => one.Years))
        {
            DeathRatio = ratio,
            IsHeld = bySex.Any(one => one.IsHeld),
        };
    }

    private static OpenExpectancy AtRatio(double ratio, Sex sex, int openAge)
    {
        var levels = Levels[sex].ToArray();
        var column = (openAge - Registration.LowestOpenAge) / 5;
        var years = Vectors.Interpolate(levels.Length, i => levels[i].Ratio, i => levels[i].Ex[column], ratio);

        // The ratio falls as the level rises.
        return new OpenExpectancy(years) { IsHeld = ratio > levels[0].Ratio || ratio < levels[^1].Ratio };
    }

    /// <param name="Ex">At 65, 70 … 95.</param>
    private sealed record Level(double Ratio, double[] Ex)
    {
        public static Level Read(string[] row) =>
            new(PublishedFigures.Number(row[2]), Array.ConvertAll(row[3..], PublishedFigures.Number));
    }
}
