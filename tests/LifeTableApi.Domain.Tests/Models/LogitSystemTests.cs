using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Models;

public class LogitSystemTests
{
    // Pujol's two limit tables come from one standard, with alphas of −0.1675 and 0.2880.
    private const double FemaleToMaleAlpha = 0.2880 + 0.1675;
    private const double MaleLimitQ0 = 0.0009;
    private const double MaleLimitE0 = 76;

    private static readonly LogitSystem FemaleLimit = new(PublishedFigures.Celade1982(Sex.Female));

    [Fact]
    public void Pujols_alphas_turn_his_female_limit_into_his_male_one()
    {
        var table = FemaleLimit.Table(FemaleToMaleAlpha, q0: MaleLimitQ0);

        Near.Relative(PublishedFigures.Celade1982(Sex.Male).Lx[..21], table.Lx[..21], 1e-3);
    }

    [Fact]
    public void His_male_e0_and_q0_give_back_his_alphas()
    {
        Assert.Equal(FemaleToMaleAlpha, FemaleLimit.AlphaFor(MaleLimitE0, q0: MaleLimitQ0), 0.015);
    }

    [Fact]
    public void An_e0_and_an_imposed_q0_are_both_met()
    {
        var alpha = FemaleLimit.AlphaFor(MaleLimitE0, q0: MaleLimitQ0);

        var table = FemaleLimit.Table(alpha, q0: MaleLimitQ0);

        Near.Equal([MaleLimitE0, MaleLimitQ0], [table.Ex[0], table.Qx[0]], 1e-8);
    }

    [Fact]
    public void Brass_parameters_are_recovered_from_a_few_survivors()
    {
        double[] standardLogitsAt5And30And60 = [-0.6015, -0.3150, 0.2100];
        double[] surviving = [.. standardLogitsAt5And30And60.Select(y => 1 / (1 + Math.Exp(2 * (-0.4 + 1.2 * y))))];
        var system = new LogitSystem(PublishedFigures.BrassGeneral());

        var (alpha, beta, error) = system.Fit([5, 30, 60], surviving, beta: null, []);

        Near.Equal([-0.4, 1.2, 0], [alpha, beta, error], 1e-9);
        Assert.Equal(surviving[1], system.Table(alpha, beta).SurvivorsAt(30) / 1e5, 1e-9);
    }
}
