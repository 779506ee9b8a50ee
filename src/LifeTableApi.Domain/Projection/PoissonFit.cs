using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// Lee-Carter by Poisson likelihood (Brouhns, Denuit and Vermunt 2002), with Newton steps on a, k and b in turn. It
/// weighs each age by its deaths and takes zeros as they are. Where deaths are few, b is drawn toward one pace for all
/// ages.
/// </summary>
internal sealed class PoissonFit
{
    private const int MostRounds = 300;

    // As moves in a log rate.
    private const double SettledMove = 1e-10;
    private const double LongestMove = 1;

    // A share of the deaths: a misfit below it is rounding.
    private const double NegligibleMisfit = 1e-13;

    private readonly Cell[] cells;
    private readonly double[][] ax;
    private readonly double[] bx;
    private readonly double[] kt;

    private readonly record struct Cell(int Population, int Year, int Group, double Deaths, double Exposure);

    private PoissonFit(AgeGrid ages, IReadOnlyList<RateSeries> series)
    {
        cells = [.. series.SelectMany((population, i) => CellsOf(i, population, ages))];
        ax = [.. series.Select(_ => new double[ages.Count])];
        bx = Vectors.Of(ages.Count, _ => 1.0 / ages.Count);
        kt = new double[series[0].Rates.Count];
    }

    /// <summary>
    /// Every age needs a death in some year. Without counts, the mean rates' own person-years stand in.
    /// </summary>
    public static LeeCarterTerms Of(AgeGrid ages, IReadOnlyList<RateSeries> series) =>
        new PoissonFit(ages, series).Run();

    private static IEnumerable<Cell> CellsOf(int population, RateSeries series, AgeGrid ages)
    {
        var stationary = StationaryPopulation(series, ages);
        foreach (var (year, rates) in series.Rates.Index())
        {
            for (var x = 0; x < ages.Count; x++)
            {
                var exposure = series.Exposure?[year][x] ?? stationary[x];
                if (exposure > 0)
                    yield return new Cell(population, year, x, rates[x] * exposure, exposure);
            }
        }
    }

    /// <summary>L = d / m under the mean rates, each constant within its group.</summary>
    private static double[] StationaryPopulation(RateSeries series, AgeGrid ages)
    {
        // However high the rates, every group keeps some weight.
        const double FewestSurvivors = 1e-9;

        var personYears = new double[ages.Count];
        var survivors = 1.0;
        for (var x = 0; x < ages.Count; x++)
        {
            var rate = series.Rates.Average(row => row[x]);
            var deaths = x < ages.Open ? survivors * Identities.ProbabilityOfHazard(rate * ages.Width(x)) : survivors;
            personYears[x] = deaths / rate;
            survivors = Math.Max(survivors - deaths, FewestSurvivors);
        }
        return personYears;
    }

    private LeeCarterTerms Run()
    {
        UpdateA();
        var devianceWithNoTrend = Deviance();

        for (var round = 0; round < MostRounds; round++)
        {
            var moveOfK = UpdateK();
            var moveOfB = UpdateB(Dispersion());
            Normalise();
            UpdateA();
            if (Math.Max(moveOfK, moveOfB) < SettledMove)
                break;
        }

        var hasVariation = devianceWithNoTrend > NegligibleMisfit * cells.Sum(cell => cell.Deaths);
        var explained = hasVariation ? Math.Clamp(1 - Deviance() / devianceWithNoTrend, 0, 1) : 1;
        var informationOnK = cells.Sum(cell => Expected(cell) * bx[cell.Group] * bx[cell.Group]) / kt.Length;
        return new LeeCarterTerms(LeeCarterFit.Poisson, ax, bx, kt, explained, Dispersion() / informationOnK);
    }

    private double Expected(Cell cell) =>
        cell.Exposure * Math.Exp(ax[cell.Population][cell.Group] + bx[cell.Group] * kt[cell.Year]);

    /// <summary>Exact: each age then has as many deaths as were observed.</summary>
    private void UpdateA()
    {
        var observed = new double[ax.Length, bx.Length];
        var expected = new double[ax.Length, bx.Length];
        foreach (var cell in cells)
        {
            observed[cell.Population, cell.Group] += cell.Deaths;
            expected[cell.Population, cell.Group] += Expected(cell);
        }

        foreach (var (population, row) in ax.Index())
        {
            for (var x = 0; x < row.Length; x++)
                row[x] += Math.Log(observed[population, x] / expected[population, x]);
        }
    }

    private double UpdateK()
    {
        var score = new double[kt.Length];
        var information = new double[kt.Length];
        foreach (var cell in cells)
        {
            var expected = Expected(cell);
            score[cell.Year] += (cell.Deaths - expected) * bx[cell.Group];
            information[cell.Year] += expected * bx[cell.Group] * bx[cell.Group];
        }
        return Step(kt, score, information, leverage: bx.Max(Math.Abs));
    }

    /// <summary>
    /// Each b has a normal prior whose mean and standard deviation are both 1 / the number of groups.
    /// </summary>
    private double UpdateB(double dispersion)
    {
        var usual = 1.0 / bx.Length;
        var priorWeight = dispersion / (usual * usual);
        var score = Array.ConvertAll(bx, b => priorWeight * (usual - b));
        var information = Array.ConvertAll(bx, _ => priorWeight);
        foreach (var cell in cells)
        {
            var expected = Expected(cell);
            score[cell.Group] += (cell.Deaths - expected) * kt[cell.Year];
            information[cell.Group] += expected * kt[cell.Year] * kt[cell.Year];
        }
        return Step(bx, score, information, leverage: kt.Max(Math.Abs));
    }

    /// <param name="leverage">The most that a log rate moves, for a move of 1 in a term.</param>
    /// <returns>The largest move in a log rate.</returns>
    private static double Step(double[] terms, double[] score, double[] information, double leverage)
    {
        var largest = 0.0;
        for (var i = 0; i < terms.Length; i++)
        {
            var move = information[i] > 0 ? score[i] / information[i] : 0;
            var inLogRate = Math.Abs(move) * leverage;
            terms[i] += move / Math.Max(1, inLogRate / LongestMove);
            largest = Math.Max(largest, inLogRate);
        }
        return largest;
    }

    /// <summary>The next update of a takes up the mean that k loses.</summary>
    private void Normalise()
    {
        var scale = LeeCarterTerms.Scale(bx.Sum());
        var mean = kt.Average();
        for (var x = 0; x < bx.Length; x++)
            bx[x] /= scale;
        for (var t = 0; t < kt.Length; t++)
            kt[t] = (kt[t] - mean) * scale;
    }

    /// <summary>
    /// Pearson's χ² over its degrees of freedom: 1 for true counts, and the unit of deaths for made-up ones.
    /// </summary>
    private double Dispersion()
    {
        double Squared(Cell cell)
        {
            var expected = Expected(cell);
            return expected > 0 ? (cell.Deaths - expected) * (cell.Deaths - expected) / expected : 0;
        }

        var terms = (ax.Length + 1) * bx.Length + kt.Length - 2;
        return cells.Sum(Squared) / Math.Max(1, cells.Length - terms);
    }

    /// <summary>2·Σ (D·ln(D / d) − (D − d)).</summary>
    private double Deviance() =>
        2
        * cells.Sum(cell =>
        {
            var expected = Expected(cell);
            var surprise = cell.Deaths > 0 ? cell.Deaths * Math.Log(cell.Deaths / expected) : 0;
            return surprise - (cell.Deaths - expected);
        });
}
