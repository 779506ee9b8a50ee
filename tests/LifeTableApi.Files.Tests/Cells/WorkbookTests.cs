using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Cells.Samples;

namespace LifeTableApi.Files.Tests.Cells;

public class WorkbookTests
{
    private const string Header = """<c t="s"><v>0</v></c><c t="str"><v>qx</v></c>""";
    private const string Numbers = "<c><v>0</v></c><c><v>0.5</v></c>";

    [Fact]
    public void A_strict_workbook_gives_its_strings_numbers_and_dates() =>
        Assert.Equal(
            ["Age|qx", "0|0.5||2020-04-01"],
            LinesOf(Xlsx($"""<row>{Header}</row><row>{Numbers}<c r="D2" s="2"><v>43922</v></c></row>"""))
        );

    [Fact]
    public void Styled_empty_cells_are_no_columns() =>
        Assert.Equal(["0|0.5"], LinesOf(Xlsx($"""<row>{Numbers}<c r="XFD1" s="1"/></row>""")));

    [Fact]
    public void A_percent_cell_is_known_for_a_share()
    {
        var cell = RowsOf(Xlsx("""<row><c s="1"><v>0.025</v></c></row>"""))[0][0];

        Assert.True(cell.IsShare);
        Assert.Equal(0.025, cell.ReadNumber()?.Value);
    }

    [Fact]
    public void An_error_cell_keeps_its_name() =>
        Assert.Equal(["#DIV/0!"], LinesOf(Xlsx("""<row><c t="e"><f>1/0</f><v>#DIV/0!</v></c></row>""")));

    [Fact]
    public void A_hidden_sheet_is_left_out_with_a_warning()
    {
        var sheet = Assert.Single(SheetsOf(Xlsx("")));

        Assert.Equal("Final", sheet.Name);
        Assert.Equal(WarningCode.SheetSkipped, Assert.Single(sheet.Warnings).Code);
    }

    [Fact]
    public void A_hidden_sheet_can_be_named() =>
        Assert.Contains(SheetsOf(Xlsx(""), new ReadOptions { Sheet = "Draft" }), sheet => sheet.Name == "Draft");

    [Fact]
    public void A_hidden_second_header_is_left_out() =>
        Assert.Equal(
            ["Age|qx", "0|0.5"],
            LinesOf(Xlsx($"""<row>{Header}</row><row hidden="1">{Header}</row><row>{Numbers}</row>"""))
        );

    [Fact]
    public void A_second_header_in_white_text_is_left_out()
    {
        var unseen = Header.Replace("<c ", "<c s='3' ");

        Assert.Equal(["Age|qx", "0|0.5"], LinesOf(Xlsx($"<row>{Header}</row><row>{unseen}</row><row>{Numbers}</row>")));
    }

    [Fact]
    public void Hidden_data_are_kept() =>
        Assert.Equal(["Age|qx", "0|0.5"], LinesOf(Xlsx($"""<row>{Header}</row><row hidden="1">{Numbers}</row>""")));

    [Fact]
    public void An_ods_file_has_repeated_merged_and_typed_cells()
    {
        var file = Ods(
            """
            <table-row><table-cell><o:annotation><p>note</p></o:annotation><p>All<s/>men</p></table-cell>
              <covered-table-cell><p>old</p></covered-table-cell><table-cell><p>Women</p></table-cell>
              <table-cell number-columns-repeated="16000"/></table-row>
            <table-row number-rows-repeated="2">
              <table-cell number-columns-repeated="2" o:value-type="float" o:value="1.234"><p>1,2</p></table-cell>
              <table-cell o:value-type="percentage" o:value="0.5"/></table-row>
            <table-row number-rows-repeated="1048000"><table-cell/></table-row>
            """
        );

        Assert.Equal(["All men||Women", "1.234|1.234|50%", "1.234|1.234|50%"], LinesOf(file));
    }

    [Fact]
    public void An_ods_row_repeated_beyond_any_sheet_is_too_large()
    {
        var file = Ods(
            """<table-row number-rows-repeated="2000000000"><table-cell><p>1</p></table-cell></table-row>"""
        );

        Assert.Equal(FileFaultCode.FileTooLarge, FaultOf(file));
    }

    [Fact]
    public void An_XML_spreadsheet_is_read()
    {
        const string File = """
            <?xml version="1.0"?>
            <Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="A"><Table><Row>
            <Cell ss:MergeAcross="1"><Data ss:Type="String">Age</Data></Cell><Cell><Data ss:Type="Number">1</Data></Cell>
            <Cell ss:Index="5"><Data ss:Type="Number">2</Data></Cell></Row></Table></Worksheet></Workbook>
            """;

        Assert.Equal(["Age||1||2"], LinesOf(File));
    }

    [Fact]
    public void A_web_page_gives_its_titles_and_merged_cells()
    {
        const string Page = """
            <html><h1>A&ntilde;o 2020</h1><table><tr><th rowspan=2>Age<th colspan=2>Men<th>Women</tr>
            <tr><td>qx</td><td>lx</td></tr><tr><td>0</td><td><p>0.5<sup>1</sup></p></td></tr></table>
            """;

        Assert.Equal(["Año 2020", "Age|Men||Women", "|qx|lx", "0|0.5 (1)"], LinesOf(Page));
    }
}
