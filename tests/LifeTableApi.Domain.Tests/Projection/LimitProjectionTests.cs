using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Projection;

/// <summary>Pujol's example: Chile from 1970, to the middle of each five-year period.</summary>
public class LimitProjectionTests
{
    private const double InitialDate = 1970;
    private const double LastDate = 1998;
    private static readonly double[] Dates = [1973, 1978, 1983, 1988, 1993, LastDate];

    public static TheoryData<Sex> Sexes => [Sex.Male, Sex.Female];

    /// <summary>The floor and the ceiling of each sex's logistic.</summary>
    public static TheoryData<Sex, double, double> Asymptotes =>
        new() { { Sex.Male, 50, 76 }, { Sex.Female, 55, 82.5 } };

    [Theory]
    [MemberData(nameof(Sexes))]
    public void A_limit_date_gives_the_weights_of_table_7(Sex sex) =>
        Near.Equal(Printed(sex, "weight_limit2050"), Weights(ToLimitIn2050(sex)), 1e-12);

    [Theory]
    [MemberData(nameof(Sexes))]
    public void A_limit_date_gives_the_life_expectancies_of_table_7(Sex sex) =>
        Near.Equal(Printed(sex, "e0_limit2050"), Expectancies(ToLimitIn2050(sex)), 0.011);

    [Theory]
    [MemberData(nameof(Sexes))]
    public void A_limit_date_gives_the_survivors_of_tables_5_and_6(Sex sex) =>
        Near.Equal(Given.Pujol("chile-1998-logit", sex, "lx"), LastTable(ToLimitIn2050(sex)).Lx, 6);

    [Theory]
    [MemberData(nameof(Sexes))]
    public void A_limit_date_gives_the_ex_of_tables_5_and_6(Sex sex) =>
        Near.Equal(Given.Pujol("chile-1998-logit", sex, "ex"), LastTable(ToLimitIn2050(sex)).Ex, 0.015);

    [Theory]
    [InlineData(Sex.Male, 66.55, 0.6782)]
    [InlineData(Sex.Female, 73.00, 0.6765)]
    public void A_target_gives_the_weight_of_table_8(Sex sex, double e0, double weight)
    {
        var projection = Project(sex, ProjectionMethod.Logit, new TargetPace(LastDate, e0));

        Assert.Equal(weight, projection.Periods[^1].Weight, 4e-4);
    }

    [Theory]
    [MemberData(nameof(Asymptotes))]
    public void The_logistic_gives_the_life_expectancies_of_table_9(Sex sex, double floor, double ceiling) =>
        Near.Equal(Printed(sex, "e0_logistic"), Expectancies(AlongLogistic(sex, floor, ceiling)), 0.011);

    [Theory]
    [MemberData(nameof(Asymptotes))]
    public void The_logistic_gives_the_weights_of_table_9(Sex sex, double floor, double ceiling) =>
        Near.Equal(Printed(sex, "weight_logit"), Weights(AlongLogistic(sex, floor, ceiling)), 6e-4);

    [Theory]
    [MemberData(nameof(Sexes))]
    public void Interpolating_qx_meets_each_given_life_expectancy(Sex sex) =>
        Near.Equal(Printed(sex, "e0_logistic"), Expectancies(ByQx(sex)), 1e-6);

    [Theory]
    [MemberData(nameof(Sexes))]
    public void Interpolating_qx_gives_the_weights_of_table_10(Sex sex) =>
        Near.Equal(Printed(sex, "weight_qx"), Weights(ByQx(sex)), 4e-4);

    [Theory]
    [MemberData(nameof(Sexes))]
    public void Interpolating_qx_gives_the_survivors_of_tables_11_and_12(Sex sex) =>
        Near.Equal(Given.Pujol("chile-1998-qx", sex, "lx"), LastTable(ByQx(sex)).Lx, 12);

    [Fact]
    public void An_e0_past_the_limit_is_refused_with_the_way_out()
    {
        var pace = new TargetPace(LastDate, E0: 80);

        var refusal = Assert.Throws<NoAnswerException>(() => Project(Sex.Male, ProjectionMethod.Logit, pace));

        Assert.Contains("raise the limit", refusal.Message);
    }

    private static LimitProjection ToLimitIn2050(Sex sex) =>
        Project(sex, ProjectionMethod.Logit, new LimitDatePace(2050));

    private static LimitProjection AlongLogistic(Sex sex, double floor, double ceiling)
    {
        var target = new TargetPace(LastDate, Printed(sex, "e0_logistic")[^1]);
        return Project(sex, ProjectionMethod.Logit, new LogisticPace(floor, ceiling, target));
    }

    private static LimitProjection ByQx(Sex sex) =>
        Project(sex, ProjectionMethod.Qx, new ExpectanciesPace(Printed(sex, "e0_logistic")));

    private static LimitProjection Project(Sex sex, ProjectionMethod method, Pace pace)
    {
        var path = new LimitPath(Given.Chile1970(sex), PublishedFigures.Celade1982(sex), method, warnings: []);
        return LimitProjection.Of(path, InitialDate, Dates, pace, warnings: []);
    }

    /// <summary>A column of the paper's tables 7, 9 and 10, with a value for each date.</summary>
    private static double[] Printed(Sex sex, string column) => Given.Column("pujol-paths", column, sex);

    private static IEnumerable<double> Weights(LimitProjection projection) =>
        projection.Periods.Select(period => period.Weight);

    private static IEnumerable<double> Expectancies(LimitProjection projection) =>
        projection.Periods.Select(period => period.Table.Ex[0]);

    private static LifeTable LastTable(LimitProjection projection) => projection.Periods[^1].Table;
}
