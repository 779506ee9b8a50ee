using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Shapes.ShapedFile;

namespace LifeTableApi.Files.Tests.Shapes;

public class ShapeTests
{
    [Theory]
    [InlineData("<1,1-4,5-9,10+")]
    [InlineData("0,1,5,10")]
    [InlineData("X0,X1,X5,X10")]
    [InlineData("Y_LT1,Y1-4,Y5-9,Y_GE10")]
    [InlineData("DEATHS_0,DEATHS_1_4,DEATHS_5_9,DEATHS_10_plus")]
    public void Ages_across_give_a_table_for_each_row(string ages) =>
        Assert.Equal(
            ["North 0=9 1=4 5=2 10=70", "South 0=8 1=3 5=1 10=60"],
            Read($"area,{ages}\nNorth,9,4,2,70\nSouth,8,3,1,60")
        );

    [Fact]
    public void A_letter_before_each_age_names_the_measure() =>
        Assert.Equal(
            ["2020 0=0.5 1=0.6 5=0.7 10=1"],
            Read("year,m0,m1,m5,m10,q0,q1,q5,q10,e0\n2020,0.1,0.2,0.3,0.4,0.5,0.6,0.7,1,71.5", Measure.Qx)
        );

    [Theory]
    [InlineData("male_0,male_1,male_5,male_10,female_0,female_1,female_5,female_10\n9,4,2,70,8,3,1,60")]
    [InlineData(",Men,,,,Women,,,\n,0,1-4,5-9,10+,0,1-4,5-9,10+\n,9,4,2,70,8,3,1,60")]
    [InlineData(",0,,1-4,,5-9,,10+,\n,Men,Women,Men,Women,Men,Women,Men,Women\n,9,8,4,3,2,1,70,60")]
    public void Ages_across_may_be_crossed_with_the_sexes(string file) =>
        Assert.Equal(["Male 0=9 1=4 5=2 10=70", "Female 0=8 1=3 5=1 10=60"], Read(file));

    [Fact]
    public void Ages_across_keep_the_unknown_and_leave_out_the_total()
    {
        var table = TablesIn("area,Total,0,1-4,5-9,10+,Unknown\nNorth,90,9,4,2,70,5", Measure.Deaths).Single();

        Assert.Equal(["area"], table.Key.Select(part => part.Key));
        Assert.Equal(5, table.Read(new WarningLog()).UnknownAge);
    }

    [Fact]
    public void A_second_header_with_other_ages_is_refused()
    {
        const string File = "area,0,1-4,5-9,10+\nNorth,9,4,2,70\narea,0-4,5-9,10-14,15+\nSouth,8,3,1,60";

        Assert.Contains("range", Assert.Throws<FileFaultException>(() => Read(File)).Message);
    }

    [Fact]
    public void Ages_that_may_run_either_way_are_refused_until_the_user_says()
    {
        const string File = "age,0,1-4,5-9,10+\n11,9,4,2,70\n12,8,3,1,60";

        Assert.Equal(FileFaultCode.AmbiguousFile, Assert.Throws<FileFaultException>(() => Read(File)).Code);
        Assert.Equal("11 0=9 1=4 5=2 10=70", Read(File, options: new() { Ages = AgeDirection.Across })[0]);
    }

    [Theory]
    [InlineData("age,deaths,,age,deaths\n0,9,,4,6\n1,4,,5,7\n2,2,,6+,80\n3,1\nSource: none")]
    [InlineData("0,9,4,6\n1,4,5,7\n2,2,6,80\n3,1")]
    public void A_folded_table_is_one_table(string file) => Assert.Equal(["0=9 1=4 2=2 3=1 4=6 5=7 6=80"], Read(file));

    [Fact]
    public void Tables_side_by_side_may_have_different_ages() =>
        Assert.Equal(
            ["Male 0=9 1=4 5=70", "Female 0=8 5=3 10=1 15=60"],
            Read("Men,,Women,\nage,deaths,age,deaths\n0,9,0-4,8\n1-4,4,5-9,3\n5+,70,10-14,1\n,,15+,60")
        );

    [Fact]
    public void Blocks_may_be_side_by_side_and_stacked_at_once() =>
        Assert.Equal(
            ["2019 0=9 1=4 5=70", "2020 0=8 1=3 5=60", "2021 0=7 1=2 5=50", "2022 0=6 1=1 5=40"],
            Read(
                """
                2019,,2020,
                age,deaths,age,deaths
                0,9,0,8
                1-4,4,1-4,3
                5+,70,5+,60
                2021,,2022,
                0,7,0,6
                1-4,2,1-4,1
                5+,50,5+,40
                """
            )
        );

    [Fact]
    public void A_label_in_the_margin_of_a_header_names_its_block() =>
        Assert.Equal(
            [
                "Male 2019 0=9 1=4 5=70",
                "Male 2020 0=8 1=3 5=60",
                "Female 2019 0=7 1=2 5=50",
                "Female 2020 0=6 1=1 5=40",
            ],
            Read(
                "Sex,Age,Year\nMen,,2019,2020\n,0,9,8\n,1-4,4,3\n,5+,70,60\nWomen,,2019,2020\n,0,7,6\n,1-4,2,1\n,5+,50,40"
            )
        );

    [Fact]
    public void Flags_beside_the_values_are_neither_keys_nor_values() =>
        Assert.Equal(
            ["Male 0=9 1=4 5=70", "Female 0=8 1=3 5=60"],
            Read(",Men,,Women,\n,Deaths,,Deaths,\n0,9,e,8,e\n1-4,4,e,3,p\n5+,70,e,60,e")
        );

    [Theory]
    [InlineData("Age code,Age group,Deaths\n1,< 1 year,9\n1-4,1-4 years,4\n5+,5+ years,70")]
    [InlineData("AgeId,AgeStart,AgeLabel,AgeEnd,Deaths\n42,0,0,1,9\n43,1,1,5,4\n44,5,5+,99,70")]
    public void The_labels_of_ages_outrank_their_codes(string file) => Assert.Equal(["0=9 1=4 5=70"], Read(file));

    [Fact]
    public void Stacked_indicators_give_rates_their_ax()
    {
        const string File = """
            indicator,code,age,value
            mx,A,0,0.02
            mx,A,1-4,0.001
            mx,A,5+,0.05
            ax,B,0,0.1
            ax,B,1-4,1.5
            ax,B,5+,20
            """;

        var series = TablesIn(File, Measure.Mx).Single().Read(new WarningLog());

        Assert.Equal([0.02, 0.001, 0.05], series.Values);
        Assert.Equal([0.1, 1.5, 20], series.Ax!);
    }
}
