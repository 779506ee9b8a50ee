using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Construction;

public class ExtinctionTests
{
    private static readonly AgeGrid Ages = new([40, 50, 60, 70, 80]);
    private static readonly double[] Survivors = [32, 14, 4, 0, 0];

    private readonly WarningLog warnings = [];

    [Fact]
    public void The_table_ends_at_the_last_age_that_anyone_reaches()
    {
        var table = Build(TableOptions.Default);

        Assert.Equal(60, table.Ages.OpenAge);
        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ClosedEarly, Age: 60 });
    }

    [Fact]
    public void The_last_deaths_thin_out_at_the_rate_before_them()
    {
        var table = Build(TableOptions.Default);

        // The mean of an exponential that is cut off at 10 years.
        var m = table.Mx[^2];
        Assert.Equal(1 / m - 10 / (Math.Exp(10 * m) - 1), table.Ex[^1], 1e-12);
    }

    [Fact]
    public void Midpoints_give_the_mean_age_at_death_of_the_cohort()
    {
        var table = Build(new() { AxRule = AxRule.Midpoint });

        Assert.Equal((18 * 5 + 10 * 15 + 4 * 25) / 32.0, table.Ex[0], 1e-12);
    }

    [Fact]
    public void The_last_groups_given_ax_is_its_life_expectancy()
    {
        Assert.Equal(3, Build(new() { Ax = [null, null, 3, null, 20] }).Ex[^1]);
    }

    [Fact]
    public void Probabilities_that_reach_one_give_the_same_table()
    {
        double[] qx = [18 / 32.0, 10 / 14.0, 1, 1, 1];

        var table = Given.Builder.FromProbabilities(Sex.Male, Ages, qx, TableOptions.Default, []);

        Near.Equal(Build(TableOptions.Default).Ex, table.Ex, 1e-10);
    }

    private LifeTable Build(TableOptions options) =>
        Given.Builder.FromSurvivors(Sex.Male, Ages, Survivors, options, warnings);
}
