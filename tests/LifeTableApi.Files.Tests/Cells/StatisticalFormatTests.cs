using System.Text;
using LifeTableApi.Files.Reading.Cells.Statistics;
using LifeTableApi.Files.Reading.Faults;
using static LifeTableApi.Files.Tests.Cells.Samples;

namespace LifeTableApi.Files.Tests.Cells;

public class StatisticalFormatTests
{
    private const string PxHead = """
        CHARSET="ANSI";
        CODEPAGE="iso-8859-15";
        CONTENTS="Tasas de "
        "mortalidad por sexo y edad";CONTENTS[en]="Rates";
        UNITS="por mil";NOTE="a;b";
        STUB="Edad";HEADING="Sexo";
        VALUES("Edad")="0 años","1 y más";VALUES[en]("Age")="0","1+";
        CODES("Edad")="A","B";
        VALUES("Sexo")="Hombres","Mujeres";

        """;

    private const string JsonDimensions = """
        "age": {"label": "Age", "category": {"index": {"b": 1, "a": 0}, "label": {"a": "0", "b": "1+"}}},
        "what": {"category": {"label": {"d": "Deaths"}, "unit": {"d": {"label": "thousands"}}}}
        """;

    private const string JsonShape = """ "id": ["age", "what"], "size": [2, 1], "role": {"metric": ["what"]} """;

    private const string PxWebColumns = """
        {"columns": [{"code": "A", "text": "age", "type": "d"}, {"code": "D", "text": "Deaths", "type": "c"}], "data":
        """;

    [Fact]
    public void PxWebs_JSON_has_a_row_for_each_key() =>
        Assert.Equal(
            ["age|Deaths", "0|5", "1+|.."],
            LinesOf(PxWebColumns + """[{"key": ["0"], "values": ["5"]}, {"key": ["1+"], "values": [".."]}]}""")
        );

    [Theory]
    [InlineData("""[{"key": ["0"], "values": []}]}""")]
    [InlineData("""[{"key": ["0"], "val""")]
    [InlineData("7}")]
    public void PxWebs_JSON_whose_data_do_not_fit_its_columns_is_refused(string data) =>
        Assert.Equal(FileFaultCode.UnreadableFile, FaultOf(Utf8(PxWebColumns + data)));

    [Fact]
    public void A_PX_file_is_a_long_sheet_in_its_main_language() =>
        Assert.Equal(
            [
                "Edad|Sexo|Tasas de mortalidad (por mil)",
                "0 años|Hombres|1.234",
                "0 años|Mujeres|..",
                "1 y más|Hombres|0",
                "1 y más|Mujeres|4",
            ],
            LinesOf(Encoding.Latin1.GetBytes(PxHead + "DATA=\n1.234 \"....\"\n\"-\" 4;"))
        );

    [Fact]
    public void A_line_that_PX_keys_leave_out_is_of_zeros() =>
        Assert.Equal(
            ["0", "0", "3", "4"],
            RowsOf(Utf8(PxHead + "KEYS(\"Edad\")=CODES;DATA=\n\"B\",3 4;")).Skip(1).Select(row => row[2].Text)
        );

    [Theory]
    [InlineData("DATA=1 2 3;")]
    [InlineData("DATA=1 2 3 4 5;")]
    [InlineData("")]
    public void A_PX_file_with_the_wrong_number_of_values_is_refused(string data) =>
        Assert.Equal(FileFaultCode.UnreadableFile, FaultOf(Utf8(PxHead + data)));

    [Theory]
    [InlineData(
        """{"class": "dataset", "value": [5, null],""" + JsonShape + """, "dimension": {""" + JsonDimensions + "}}"
    )]
    [InlineData(
        """{"set": {"value": {"0": 5}, "status": {"1": ":"}, "dimension": {"""
            + JsonShape
            + ","
            + JsonDimensions
            + "}}}"
    )]
    public void JSON_stat_of_either_version_is_a_long_sheet(string json) =>
        Assert.Equal(["Age|Deaths (thousands)", "0|5", "1+|.."], LinesOf(json));

    [Fact]
    public void A_request_whose_key_has_such_names_is_not_JSON_stat() =>
        Assert.False(JsonStat.Starts("""{"key": {"class": "dataset", "value": "1"}, "age": [0, 1]}"""));

    [Theory]
    [InlineData(
        "DATAFLOW,MEASURE: Measure,AGE: Age,TIME_PERIOD: Year,OBS_VALUE,OBS_FLAG,UNIT_MULT\n"
            + "A:B(1.0),POP: Population,Y0: Under 1,2020,1.5,p,3: Thousands"
    )]
    [InlineData(
        "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,ACTION,MEASURE,Measure,AGE,Age,TIME_PERIOD,Year,OBS_VALUE,Value\n"
            + "dataflow,A:B(1.0),People,I,POP,Population,Y0,Under 1,2020,,1500,"
    )]
    public void SDMX_gives_its_labels_and_multiplied_values_without_attributes(string csv) =>
        Assert.Equal(
            ["Age|Year|Population", "Under 1|2020|1500"],
            RowsOf(Utf8(csv)).Select(row => string.Join('|', row.Texts))
        );

    [Fact]
    public void Eurostats_codes_are_split_and_its_flags_dropped() =>
        Assert.Equal(
            ["indic_de|age|TIME_PERIOD|Value", "A|Y1|2019|0.5", "A|Y1|2020|..", "B|Y1|2019|7", "B|Y1|2020|8"],
            LinesOf("indic_de,age\\TIME_PERIOD\t2019 \t2020 \nA,Y1\t0.5 ep\t: c\nB,Y1\t7 \t8 b")
        );
}
