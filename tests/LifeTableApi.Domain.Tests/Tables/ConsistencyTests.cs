using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Tables;

public class ConsistencyTests
{
    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData(0.07, true)]
    [InlineData(0.68, true)]
    [InlineData(0.35, false)]
    public void Lerdas_Chilean_a0_are_flagged_at_an_e0_near_30(double a0, bool flagged)
    {
        var west = Given.Models.Build(ModelFamily.West, Sex.Female, new(E0: 29.5), null, []).Table;
        var table = LifeTable.FromProbabilities(Sex.Female, west.Ages, [.. west.Qx], [a0, .. west.Ax[1..]]);

        Consistency.Check(table, warnings);

        Assert.Equal(flagged, warnings.Codes().Contains(WarningCode.ImplausibleA0));
    }

    [Theory]
    [InlineData(0.0125, true)]
    [InlineData(0.4, false)]
    public void Past_100_an_open_rate_may_wobble_but_not_collapse(double openRate, bool flagged)
    {
        var sound = new Siler().Table(AgeGrid.Abridged(105));
        var table = LifeTable.FromProbabilities(Sex.Male, sound.Ages, [.. sound.Qx], [.. sound.Ax[..^1], 1 / openRate]);

        Consistency.Check(table, warnings);

        Assert.Equal(flagged, warnings.Codes().Contains(WarningCode.OpenRateLow));
    }
}
