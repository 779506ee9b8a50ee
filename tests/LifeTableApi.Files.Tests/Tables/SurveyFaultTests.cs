using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Tests.Meaning;
using LifeTableApi.Files.Tests.Regions;
using static LifeTableApi.Files.Tests.Tables.Runs;

namespace LifeTableApi.Files.Tests.Tables;

public class SurveyFaultTests
{
    [Fact]
    public void A_file_with_its_measure_and_sex_has_no_fault() => Assert.Null(FaultIn(Rates, Under("Age|mx", "Men")));

    [Fact]
    public void A_file_with_no_runs_lacks_ages() => Assert.IsType<FoundTableMessages.NoAgeColumn>(FaultIn(Rates));

    [Fact]
    public void A_file_of_another_measure_lacks_values() =>
        Assert.IsType<FoundTableMessages.OtherColumnsOnly>(FaultIn(Rates, Under("Age|qx", "Men")));

    [Fact]
    public void A_key_that_no_column_has_is_named()
    {
        var query = Rates with { Options = new ReadOptions { KeyColumns = ["Region"] } };

        var fault = Assert.IsType<FoundTableMessages.NoValueColumn>(FaultIn(query, Under("Age|mx", "Men")));

        Assert.Equal(["Region"], Assert.IsType<FoundTableMessages.NoColumnCalled>(fault.Why.Message).Names);
    }

    [Fact]
    public void A_sex_is_never_assumed() =>
        Assert.IsType<FoundTableMessages.SexNotStated>(FaultIn(Rates, Under("Age|mx")));

    [Fact]
    public void Codes_for_sex_are_never_guessed() =>
        Assert.IsType<FoundTableMessages.SexCodesUnknown>(FaultIn(Rates, Of(Blocks.Under("Sex|Age|mx"), "1")));

    [Fact]
    public void A_sex_that_the_file_lacks_is_refused()
    {
        var women = Rates with { Options = new ReadOptions { Sex = Sex.Female } };

        Assert.IsType<FoundTableMessages.SexNotInFile>(FaultIn(women, Under("Age|mx", "Men")));
    }

    private static Message? FaultIn(TableQuery query, params Run[] runs)
    {
        var sheet = new SheetGlimpse(Name: null, Grid.Rows("a|b")[0]);
        return new SurveyFaults(Surveyor.Survey(runs, query), query).First([sheet])?.Reason.Message;
    }
}
