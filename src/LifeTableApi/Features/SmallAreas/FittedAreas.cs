using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.SmallAreas;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>
/// A checked request's areas, in the regions that are fitted apart. A region is fitted when its first table is asked
/// for. Safe on several threads at once.
/// </summary>
internal sealed class FittedAreas
{
    private readonly SmallAreasRequest request;
    private readonly Workspace work;
    private readonly SmallAreaShare choices;
    private readonly Dictionary<Region, Lazy<RegionFit>> fits = [];

    public FittedAreas(SmallAreasRequest request, Workspace work)
    {
        this.request = request;
        this.work = work;
        choices = new SmallAreaShare(request);

        RegionFit Fit(IEnumerable<AreaBody> areas) =>
            new(
                request.Age.Grid(),
                [.. areas.Select(CountsOf)],
                request.Options(),
                work.Catalog.Builder,
                work.Cancellation
            );

        foreach (var region in request.Areas!.OfType<AreaBody>().GroupBy(RegionOf))
            fits[region.Key] = new Lazy<RegionFit>(() => Fit(region));
    }

    public IEnumerable<AreaAnswer> Answers() => request.Areas!.OfType<AreaBody>().Select(AnswerFor);

    /// <exception cref="NoAnswerException">The area was set aside, or its region has no tables.</exception>
    public LifeTableResult TableOf(AreaBody area)
    {
        work.Cancellation.ThrowIfCancellationRequested();
        var fit = fits[RegionOf(area)].Value;
        var outcome = fit.OutcomeOf(CountsOf(area));
        if (outcome is not AreaTable fitted)
            throw ((AreaSetAside)outcome).Reason;

        request.CountingOf(area).Report(fitted.Warnings);
        var method = choices with
        {
            Counts = new InputCounts(request.Age) { Population = area.Population, Deaths = area.Deaths },
            Areas = fit.Areas,
            OwnShare = fitted.OwnShare,
            DegreesOfFreedom = fitted.DegreesOfFreedom,
        };
        return work.Result(fitted.Table, method, fitted.Warnings, fitted.Interval);
    }

    private AreaAnswer AnswerFor(AreaBody area)
    {
        var answer = new AreaAnswer(area.Name!, area.Group, area.Period, SexOf(area));
        try
        {
            return answer with { Result = TableOf(area) };
        }
        catch (NoAnswerException none)
        {
            return answer with { Error = new AreaRefusal(Words.Of(none.Code), none.Reason.For(work.Audience)) };
        }
    }

    private Sex SexOf(AreaBody area) => (area.Sex ?? request.Sex)!.Value;

    private Region RegionOf(AreaBody area) => new(area.Group, area.Period, IsOfBothSexes: SexOf(area) == Sex.Both);

    private AreaCounts CountsOf(AreaBody area)
    {
        var deaths = area.Deaths.Values();
        var exposure = request.CountingOf(area).ExposureBehind(deaths, area.Population.Values());
        return new AreaCounts(area.Name!, SexOf(area), deaths, exposure);
    }

    private sealed record Region(string? Group, string? Period, bool IsOfBothSexes);
}
