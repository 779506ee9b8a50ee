using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

public class SexPairTests
{
    private static readonly Siler Men = new(Senescent: 6e-5);
    private static readonly Siler Women = new(Senescent: 3e-5);

    private readonly WarningLog warnings = [];

    [Fact]
    public void On_different_grids_e0_is_the_mean_over_births()
    {
        var both = Combine(Given.Abridged, AgeGrid.SingleYears(100), sexRatio: 1.1);

        Assert.Equal((1.1 * Men.PersonYears(0, 140) + Women.PersonYears(0, 140)) / 2.1, both.Ex[0], 1e-9);
    }

    [Fact]
    public void Ages_that_only_one_table_has_are_merged_with_a_warning()
    {
        var both = Combine(Given.Abridged, AgeGrid.SingleYears(100));

        Assert.Equal<int>(Given.Abridged.Ages, both.Ages.Ages);
        Assert.Equal([WarningCode.GroupsMerged], warnings.Codes());
    }

    [Fact]
    public void Tables_that_start_after_birth_get_a_warning_about_the_weights()
    {
        var ages = AgeGrid.Abridged(85, firstAge: 60);

        Combine(ages, ages);

        Assert.Equal([WarningCode.SexRatioDoubtful], warnings.Codes());
    }

    [Fact]
    public void The_share_of_boys_given_for_the_sex_ratio_is_warned_of()
    {
        Combine(Given.Abridged, Given.Abridged, sexRatio: 0.512);

        Assert.Equal([WarningCode.SexRatioDoubtful], warnings.Codes());
    }

    private LifeTable Combine(AgeGrid maleAges, AgeGrid femaleAges, double sexRatio = 1.05) =>
        SexPair.Combine(Men.Table(maleAges), Women.Table(femaleAges, Sex.Female), sexRatio, warnings);
}
