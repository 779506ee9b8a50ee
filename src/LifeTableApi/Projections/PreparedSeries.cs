using LifeTableApi.Calculations;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Files.Charts;
using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

/// <summary>
/// A request's series as every forecast takes it: without its excluded years, closed, and checked for shocks.
/// </summary>
internal sealed class PreparedSeries
{
    private readonly Workspace work;
    private readonly WarningLog[] warnings;
    private readonly double[][] expectancies;

    /// <param name="request">One that has passed <see cref="SeriesRules"/>.</param>
    public PreparedSeries(SeriesRequest request, RateSeries[] populations, Workspace work)
    {
        this.work = work;
        Options = request.Options();
        warnings = [.. populations.Select(_ => new WarningLog())];

        var all = new ObservedSeries(request.Age.Grid(), request.Years.Values(), populations);
        Observed = all.Without(request.ExcludeYears?.Values() ?? []);
        if (request.Closure is { } closure)
            Observed = Observed.Closed(closure.Law, closure.OpenAge, Builder, Options, warnings);

        expectancies = [.. populations.Select((_, i) => Observed.Expectancies(i, Builder, Options))];
        for (var i = 0; i < populations.Length; i++)
        {
            Shocks.Warn(Shocks.Find(Observed.Years, expectancies[i]), warnings[i]);
            if (request.Closure is null)
                CheckOpenGroup(i);
        }
    }

    public ObservedSeries Observed { get; }

    public TableOptions Options { get; }

    public TableBuilder Builder => work.Catalog.Builder;

    /// <summary>What was found in one population's past.</summary>
    public WarningLog WarningsOf(int population) => warnings[population];

    /// <param name="found">What the method itself warns of.</param>
    public ProjectionResult Result(
        int population,
        DatedTable start,
        PeriodTable[] periods,
        SeriesShare method,
        IEnumerable<Warning> found
    ) =>
        new(start, periods, method, work.Bodies([.. found, .. warnings[population]]))
        {
            Past = [.. Observed.Years.Zip(expectancies[population], (year, e0) => new PastExpectancy(year, e0))],
        };

    /// <summary>The last year's open group is carried forward, and its faults with it.</summary>
    private void CheckOpenGroup(int population)
    {
        var (sex, ratesByYear, _) = Observed.Populations[population];
        var rates = ratesByYear[^1];
        if (rates[^1] == 0 || double.IsNaN(expectancies[population][^1]))
            return;

        if (ClosedEnding.Suspected(sex, Observed.Ages, rates) is { } ending)
        {
            var byLaw = Remedy.InBody("closure.law", Words.Of(ClosureLaw.Kannisto));
            var message = new ProjectionMessages.SeriesEndsClosed(Observed.Ages.OpenAge, ending.End, byLaw);
            warnings[population].Add(WarningCode.LastGroupLooksClosed, Observed.Ages.OpenAge, message);
            return;
        }

        var table = Builder.FromRates(sex, Observed.Ages, rates, Options, warnings: []);
        Closure.Apply(table, ClosureLaw.Constant, openAge: null, exposure: null, warnings[population]);
    }
}
