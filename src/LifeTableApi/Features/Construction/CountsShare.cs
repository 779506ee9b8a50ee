using LifeTableApi.Domain.Construction;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Construction;

/// <summary>How deaths and population became rates, and how sure the result is.</summary>
internal sealed record CountsShare : ConstructionShare
{
    public CountsShare(FromCountsRequest request, CountOptions counting, ClosedTable closed)
        : base("from-counts", request, closed)
    {
        Counts = new InputCounts(request.Age) { Population = request.Population, Deaths = request.Deaths };
        Births = request.Births;
        Years = counting.Years;
        UnknownAgeDeaths = counting.UnknownAgeDeaths;
        UnknownAgePopulation = counting.UnknownAgePopulation;
        Completeness = counting.Completeness;
        Confidence = request.ConfidenceOrDefault;
    }

    /// <summary>The years over which deaths were counted, or between the censuses.</summary>
    public double Years { get; }

    /// <summary>Deaths of unknown age, spread pro rata.</summary>
    public double UnknownAgeDeaths { get; }

    /// <summary>People of unknown age, spread pro rata.</summary>
    public double UnknownAgePopulation { get; }

    /// <summary>The share of deaths taken as registered.</summary>
    public double Completeness { get; }

    /// <summary>The births over which infant deaths gave q0.</summary>
    public double? Births { get; }

    /// <summary>The probability that each interval covers the true value.</summary>
    public double Confidence { get; }

    /// <summary>How the rates were smoothed.</summary>
    public SmoothingReport? Smoothing { get; init; }
}
