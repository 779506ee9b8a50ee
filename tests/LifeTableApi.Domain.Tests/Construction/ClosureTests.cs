using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tests.Construction;

public class ClosureTests
{
    private const double Level = 0.08;
    private const double Slope = 0.11;

    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData(ClosureLaw.Kannisto)]
    [InlineData(ClosureLaw.Gompertz)]
    [InlineData(ClosureLaw.Makeham)]
    public void Closure_recovers_the_law_behind_the_rates(ClosureLaw law)
    {
        var table = Given.FromRates([.. Given.Abridged.Ages.Select(age => Rate(law, age + 2.5))], warnings);

        var (closed, fit, _) = Closure.Apply(table, law, openAge: 130, exposure: null, warnings);

        Near.ObeysIdentities(closed);
        Near.Relative([Level, Slope], [fit!.A, fit.B], 1e-5);
        Near.Relative([Rate(law, 97.5)], [closed.Mx[closed.Ages.IndexOf(95)]], 1e-5);
        Assert.Equal(130, closed.Ages.OpenAge);
    }

    [Fact]
    public void Erratic_old_ages_fall_back_to_the_constant_law()
    {
        var soundRates = new Siler().Table(Given.Abridged).Mx;
        var table = Given.FromRates([.. soundRates[..^5], 0.3, 0, 0.1, 0.02, 0.2], warnings);

        var closed = Closure.Apply(table, ClosureLaw.Kannisto, openAge: 110, exposure: null, warnings);

        Assert.Equal(table.Ex[0], closed.Table.Ex[0], 1e-9);
        Assert.Contains(WarningCode.ClosureFallback, warnings.Codes());
    }

    private static double Rate(ClosureLaw law, double age)
    {
        var g = Level * Math.Exp(Slope * (age - 80));
        return law switch
        {
            ClosureLaw.Kannisto => g / (1 + g),
            ClosureLaw.Makeham => g + 0.002,
            _ => g,
        };
    }
}
