using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Closing;

public class ThinOpenGroupTests
{
    private const int Open = 19;

    // An invented town, with 60 people at 90+.
    private static readonly Population Town = new(
        Sex.Male,
        AgeGrid.Abridged(90),
        [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 3, 4, 6, 8, 11, 13, 12, 1],
        [77, 306, 382, 382, 381, 380, 380, 378, 377, 374, 370, 363, 353, 337, 313, 278, 229, 168, 103, 60]
    );

    [Fact]
    public void One_death_in_the_open_group_is_merged_as_none_would_be()
    {
        var built = Town.Build(ClosureLaw.Constant);

        Assert.Equal((103 + 60) / 13.0, built.Table.ExpectancyAt(85), 1e-12);
        Assert.Equal(80.3, built.E0, 1.5);
        Assert.Contains(built.Warnings, warning => warning is { Code: WarningCode.OpenGroupMerged, Age: 85 });
    }

    [Fact]
    public void A_thin_open_group_whose_rate_is_the_highest_is_kept()
    {
        var built = Town.WithDeaths(Open, 9).Build(ClosureLaw.Constant);

        Assert.Equal(90, built.Table.Ages.OpenAge);
    }

    [Fact]
    public void The_automatic_closure_weighs_a_thin_open_group_and_keeps_its_ages()
    {
        var built = Town.Build(ClosureLaw.Automatic);

        Assert.Equal(90, built.Table.Ages.OpenAge);
        Assert.InRange(built.Table.Ex[^1], 4, 8);
    }
}
