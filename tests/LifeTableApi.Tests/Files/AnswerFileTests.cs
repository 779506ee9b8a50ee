using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>
/// Tabulations of children and of parents, laid out as offices do, give the request that they stand for.
/// </summary>
[Collection(nameof(SharedApi))]
public class AnswerFileTests(Api api)
{
    private const string Children = "batch/child-mortality?echo=request&date=2010-07-01";
    private const string Orphans = "batch/orphanhood?echo=request&date=2010-07-01";

    private const string Plain = """
        age,women,born,dead
        15,900,180,12
        20,800,960,50
        25,700,1820,120
        30,600,2280,160
        """;

    [Theory]
    [InlineData("Age of mother,Number of women,Children ever born,Children dead")]
    [InlineData("Edad de la madre,Total de mujeres,Hijas e hijos nacidos vivos,Hijas e hijos fallecidos")]
    [InlineData("Idade,Mulheres,Filhos tidos nascidos vivos,Filhos mortos")]
    public async Task Children_are_read_under_the_headings_of_each_language(string header)
    {
        var request = await RequestOf(Children, Plain.Replace("age,women,born,dead", header));

        Assert.Equal("both", (string?)request["sex"]);
        AssertColumn("[900,800,700,600]", request["women"]);
        AssertColumn("[180,960,1820,2280]", request["born"]);
        AssertColumn("[12,50,120,160]", request["dead"]);
    }

    [Fact]
    public async Task Columns_in_any_order_among_others_are_told_apart()
    {
        string[][] columns =
        [
            ["Mujeres", "900", "800", "700", "600"],
            ["Mujeres con hijos", "150", "500", "560", "540"],
            ["Hijos nacidos vivos", "180", "960", "1820", "2280"],
            ["Hijos nacidos muertos", "3", "9", "20", "31"],
            ["Hijos actualmente vivos", "168", "910", "1700", "2120"],
            ["Promedio de hijos nacidos vivos", "0.2", "1.2", "2.6", "3.8"],
        ];
        string[] ages = ["Edad", "15-19", "20-24", "25-29", "30-34"];

        foreach (var order in Gen.Shuffle(columns).Cases(15))
        {
            var rows = ages.Select((age, row) => string.Join(',', [age, .. order.Select(column => column[row])]));

            var request = await RequestOf(Children, string.Join('\n', rows));

            AssertColumn("[900,800,700,600]", request["women"]);
            AssertColumn("[180,960,1820,2280]", request["born"]);
            AssertColumn("[168,910,1700,2120]", request["surviving"]);
        }
    }

    [Fact]
    public async Task Sons_and_daughters_share_the_column_of_women()
    {
        const string File = """
            Edad,Mujeres,Hijos nacidos vivos,,Hijos fallecidos,
            ,,Hombres,Mujeres,Hombres,Mujeres
            15-19,900,92,88,7,5
            20-24,800,490,470,28,22
            25-29,700,930,890,66,54
            30-34,600,1160,1120,88,72
            """;

        var lines = (await api.Client.Post(Children, File)).Lines;

        Assert.Equal(["male", "female"], lines.Select(line => (string?)line["sex"]));
        AssertColumn("[900,800,700,600]", lines[1]["request"]!["women"]);
        AssertColumn("[5,22,54,72]", lines[1]["request"]!["dead"]);
    }

    [Fact]
    public async Task Single_ages_are_added_up_and_others_left_out_with_a_warning()
    {
        var rows = Enumerable.Range(12, 25).Select(age => $"{age},{200 - age},{20 * age - 230},{age - 10}");

        var line = Assert.Single(
            (await api.Client.Post(Children, "age,women,born,dead\n" + string.Join('\n', rows))).Lines
        );

        AssertColumn("[15,20,25,30]", line["request"]!["age"]);
        AssertColumn("[35,60,85,110]", line["request"]!["dead"]);
        Assert.Contains("from age 15 to 34", line["warnings"]!.ToJsonString());
    }

    [Fact]
    public async Task An_open_last_group_is_not_taken_for_five_years()
    {
        var request = await RequestOf(Children, Plain + "\n35+,2000,11000,1400");

        AssertColumn("[15,20,25,30]", request["age"]);
    }

    [Fact]
    public async Task More_dead_than_born_names_the_cell_and_the_age()
    {
        var line = Assert.Single((await api.Client.Post(Children, Plain.Replace(",120", ",1900"))).Lines);

        Assert.StartsWith("Cell D4: dead[2] (age 25) is 1900", (string?)line["error"]!["detail"]);
    }

    [Fact]
    public async Task Unknown_headings_are_refused_with_the_options_that_name_them()
    {
        var answer = await api.Client.Post(Children, Plain.Replace("women,born,dead", "v1,v2,v3"));

        var fix = answer.Expect(400, "ambiguous-file").Json["fixes"]![0]!;
        Assert.Equal("column.women=B&column.born=C&column.dead=D", (string?)fix["query"]);
    }

    [Fact]
    public async Task Two_columns_of_women_are_not_chosen_between()
    {
        var rows = Plain
            .Split('\n')
            .Select((row, i) => row + (i == 0 ? ",women with stated parity" : $",{850 - 99 * i}"));

        var answer = await api.Client.Post(Children, string.Join('\n', rows));

        Assert.Contains("column.women=B", answer.Expect(400, "ambiguous-file").Detail);
    }

    [Theory]
    [InlineData("Edad;Madre viva;Madre fallecida", "960;40", "450;50")]
    [InlineData("Age;Respondents;Mother alive;Not stated", "1010;960;10", "510;450;10")]
    [InlineData("Idade;Total;Órfãos de mãe", "1000;40", "500;50")]
    [InlineData("Age;% with mother alive", "96", "90")]
    [InlineData("Edad;Proporción de huérfanos de madre", "0,04", "0,10")]
    [InlineData("Edad;No huérfanos de madre;Huérfanos de madre", "960;40", "450;50")]
    [InlineData("Idade;Mãe viva?;;\n;Total;Sim;Não", "1003;960;40", "502;450;50")]
    public async Task Living_mothers_are_read_as_counts_or_shares(string header, string younger, string older)
    {
        var answer = await api.Client.Post(Orphans, $"{header}\n15-19;{younger}\n20-24;{older}");

        var line = Assert.Single(answer.Lines);
        var shares = line["estimates"]!["alive"]!.AsArray().Select(share => Math.Round((double)share!, 12));
        Assert.Equal([0.96, 0.9], shares);
        Assert.Equal("mother", (string?)line["parent"]);
    }

    [Fact]
    public async Task Each_tables_parent_date_and_mean_age_come_from_its_rows()
    {
        const string File = """
            parent,date,mean_age,age,alive
            mother,2010-08-01,26,15,0.96
            mother,2010-08-01,26,20,0.93
            father,2001-11-25,32,15,0.91
            father,2001-11-25,32,20,0.86
            """;

        var fathers = (await api.Client.Post("batch/orphanhood?echo=request", File)).Lines[1]["request"]!;

        Assert.Equal("father", (string?)fathers["parent"]);
        Assert.Equal("2001-11-25", (string?)fathers["date"]);
        Assert.Equal(32, (double)fathers["meanAge"]!);
    }

    [Fact]
    public async Task A_place_is_not_taken_for_the_parent()
    {
        const string File = "departamento,edad,alive\nMadre de Dios,15,0.91\nMadre de Dios,20,0.86";

        var request = await RequestOf(Orphans + "&parent=father", File);

        Assert.Equal("father", (string?)request["parent"]);
    }

    [Fact]
    public async Task Many_areas_give_one_summary_row_each()
    {
        string[] areas = ["Acre", "Pará", "Bahia"];
        var rows = areas.SelectMany(area => Plain.Split('\n').Skip(1).Select(row => $"{area},{row}"));
        var file = "state,age,women,born,dead\n" + string.Join('\n', rows);

        var sheet = await api.Client.Post("batch/child-mortality?date=2010-07-01&columns=summary&format=csv", file);

        Assert.Equal(
            ["state", .. areas],
            sheet.Expect(200).Text.TrimEnd().Split('\n').Select(row => row.Split(',')[0])
        );
    }

    [Fact]
    public async Task Males_and_females_far_apart_in_a_file_are_assessed_together()
    {
        string[] blocks = ["North,male", "South,male", "North,female", "South,female"];
        var rows = blocks.SelectMany(block => FiveYearRows().Select(row => $"{block},{row}"));

        var lines = (
            await api.Client.Post("batch/age-reporting", "region,sex,age,population\n" + string.Join('\n', rows))
        ).Lines;

        Assert.Equal(["North", "South"], lines.Select(line => (string?)line["key"]!["region"]));
        Assert.All(lines, line => Assert.Equal(0, (double)line["ageSex"]!["index"]!, 1e-9));
    }

    [Fact]
    public async Task A_population_of_no_stated_sex_keeps_a_last_group_that_its_label_closes()
    {
        var request = await RequestOf(
            "batch/age-reporting?echo=request",
            "age,population\n" + string.Join('\n', FiveYearRows())
        );

        Assert.Equal("closed", (string?)request["lastGroup"]);
    }

    /// <summary>From 0–4 to 70–74, falling in a straight line.</summary>
    private static IEnumerable<string> FiveYearRows() =>
        Enumerable.Range(0, 15).Select(i => $"{5 * i}-{5 * i + 4},{9000 - 500 * i}");

    private static void AssertColumn(string expected, JsonNode? column) =>
        Assert.Equal(expected, column?.ToJsonString());

    private async Task<JsonNode> RequestOf(string path, string file)
    {
        var line = Assert.Single((await api.Client.Post(path, file)).Lines);
        Assert.True(line["error"] is null, line.ToJsonString());
        return line["request"]!;
    }
}
