using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Projection;

/// <summary>Paths from a table in which nobody dies before age 5, nor at 15–19.</summary>
public class PathFromNoDeathsTests
{
    private static readonly LifeTable Limit = PublishedFigures.Celade1982(Sex.Male);

    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData(ProjectionMethod.Logit)]
    [InlineData(ProjectionMethod.Qx)]
    public void The_path_arrives_at_the_limit_without_a_jump(ProjectionMethod method)
    {
        var path = new LimitPath(Initial(), Limit, method, warnings);

        Near.Relative(path.Limit.Qx, path.At(weight: 1e-4).Qx, 0.01);
    }

    [Theory]
    [InlineData(ProjectionMethod.Logit)]
    [InlineData(ProjectionMethod.Qx)]
    public void The_path_leaves_the_initial_table_without_a_jump(ProjectionMethod method)
    {
        var path = new LimitPath(Initial(), Limit, method, warnings);

        Near.Equal(path.Initial.Qx, path.At(weight: 1 - 1e-8).Qx, 1e-7);
    }

    [Fact]
    public void A_rate_near_zero_takes_the_path_of_zero()
    {
        LifeTable Halfway(double rate) => new LimitPath(Initial(rate), Limit, ProjectionMethod.Logit, []).At(0.5);

        Near.Equal(Halfway(0).Qx, Halfway(1e-12).Qx, 1e-9);
    }

    [Fact]
    public void The_deaths_assumed_for_the_logit_are_warned_of()
    {
        _ = new LimitPath(Initial(), Limit, ProjectionMethod.Logit, warnings);

        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ZeroRateReplaced, Age: 0 });
    }

    private static LifeTable Initial(double rate = 0)
    {
        var mx = new Siler().Table(Given.Abridged).Mx;
        return Given.FromRates(mx.SetItem(0, rate).SetItem(1, rate).SetItem(4, rate), []);
    }
}
