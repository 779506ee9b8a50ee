using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>Files of counts, ratios and other columns.</summary>
public class MeasureTests(Api api) : IClassFixture<Api>
{
    private static readonly string DeathRows = Rows((i, _, _) => $"{Label(i)},{Deaths(i, "male")}"),
        PeopleRows = Rows((i, _, _) => $"{Label(i)},{People(i)}");

    public static TheoryData<string> CountLayouts =>
        [
            "Edad;Defunciones;Población\n"
                + Rows((i, _, _) => $"{Label(i)};{Deaths(i, "male"):N0};{People(i):N0}").Replace(',', '.'),
            "Âge;Décès;Population\n"
                + Rows((i, _, _) => $"{Label(i)};{Deaths(i, "male"):N0};{People(i):N0}").Replace(',', '\u202F'),
            "x,nNx,nDx,ndx,Óbitos\n" + Rows((i, _, _) => $"{Ages[i]},{People(i)},1,2,{Deaths(i, "male")}"),
            "age,deaths,population (thousands)\n"
                + Rows((i, _, _) => $"{Ages[i]},{Deaths(i, "male")},{People(i) / 1000.0:0.000}"),
            $"Deaths\nAge,Number\n{DeathRows}Population\nAge,Number\n{PeopleRows}",
            "Indicator,Age,Value\n"
                + Rows((i, _, _) => $"Population,{Label(i)},{People(i)}")
                + Rows((i, _, _) => $"Deaths,{Label(i)},{Deaths(i, "male")}"),
        ];

    [Theory]
    [MemberData(nameof(CountLayouts))]
    public async Task Counts_are_found_in_one_file(string file) =>
        Assert.Equal(await api.E0FromCounts("male"), (await One("from-counts?sex=male", file)).E0(), 1e-9);

    [Fact]
    public async Task Counts_are_found_on_two_sheets_and_unknown_ages_are_spread()
    {
        var book = await Workbook(
            ("Defunciones", "Edad,Hombres\n" + DeathRows + "Ignorada,300"),
            ("Población", "Edad,Hombres\n" + PeopleRows)
        );
        Assert.Equal(
            await api.E0FromCounts("male", "\"unknownAgeDeaths\": 300,"),
            (await One("from-counts", book)).E0(),
            1e-9
        );
    }

    [Fact]
    public async Task Two_files_pair_by_their_keys_values_and_merge_to_common_groups()
    {
        var deaths =
            "Año,Edad,Hombres\n"
            + Rows((i, _, _) => $"2019,{Label(i)},1")
            + Rows((i, _, _) => $"2020,{Label(i)},{Deaths(i, "male")}");
        var people =
            "Year,Age,Male\n"
            + Rows(
                (i, _, _) => i == 5 ? $"2020,20-21,1000\n2020,22-24,{People(i) - 1000}" : $"2020,{Label(i)},{People(i)}"
            );
        var lines = (await api.Client.Post("batch/from-counts", Parts(deaths, people))).Lines;
        Assert.Equal("unpaired-table", (string?)lines[0]["error"]!["code"]);
        Assert.Equal(await api.E0FromCounts("male"), lines[1].E0(), 1e-9);
        Assert.Contains("groups-merged", lines[1].Warnings());
        (
            await api.Client.Post(
                "batch/from-counts",
                Parts("Population\nAge,Male\n" + PeopleRows, "Deaths\nAge,Male\n" + DeathRows)
            )
        ).Expect(400, "ambiguous-file");
    }

    [Fact]
    public async Task Ratios_are_read_in_CELADEs_the_UNs_and_Moyas_layouts()
    {
        var values = Examples
            .Text("moya-ratios.tsv")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..]
            .Select(line => line.Split('\t')[1])
            .ToArray();
        string[] files =
        [
            Examples.Text("moya-ratios.tsv"),
            "Age,Sx\n" + string.Concat(values.Append("0").Select((ratio, i) => $"{Ages[i]},{ratio}\n")),
            $"Edad (x)\t5Px\n\t{values[0]}ᵃ\n"
                + string.Concat(values[1..].Append("-").Select((ratio, i) => $"{5 * i}\t{ratio}\n")),
        ];

        // Moya's table 2: the sum of its person-years.
        foreach (var file in files)
            Assert.Equal(68.5557, (await One("from-survival-ratios?sex=male", file)).E0(), 1e-4);
    }

    [Fact]
    public async Task Survivors_and_person_years_are_different_columns()
    {
        var file = "age,Lx,lx\n0,485000,100000\n5,478000,96000\n10,476000,95400\n15,473000,95000\n20,4700000,94000\n";
        Assert.Equal(96_000, (await One("from-survivors?sex=male", file)).Column("lx")[1]);
        Assert.Equal(66.12, (await One("from-person-years?sex=male", file)).E0(), 1e-4);
    }

    [Fact]
    public async Task A_files_own_ax_is_used() =>
        Assert.Equal(
            2.25,
            (
                await One(
                    "from-rates?sex=male",
                    "age,mx,ax\n" + Rows((i, m, _) => $"{Ages[i]},{m},{(i == 4 ? "2.25" : "")}")
                )
            ).Column("ax")[4]
        );

    [Fact]
    public async Task Missing_oldest_ages_close_the_table_earlier_and_a_gap_names_its_cell()
    {
        var lines = (
            await api.Client.Post(
                "batch/from-rates",
                "Age,Male,Female\n" + Rows((i, m, f) => $"{Label(i)},{(i == 18 ? "." : m)},{(i == 3 ? "" : f)}")
            )
        ).Lines;
        Assert.Equal(80, lines[0].Column("age")[^1]);
        Assert.Equal(await api.E0FromRates("male"), lines[0].E0(), 0.25);
        Assert.Contains("closed-early", lines[0].Warnings());
        Assert.Equal("C5", (string?)lines[1]["error"]!["cells"]![0]);
    }

    [Theory]
    [InlineData("\n20-24,", "\n20-24,-", "B7")]
    [InlineData("\n20-24,", "\n20-24,about ", "B7")]
    [InlineData("\n20-24,", "\ntwenty,", "A6")]
    [InlineData("\n20-24,", "\n15-19,", "A6")]
    [InlineData("\n0,", "\nBabies,", "A2")]
    [InlineData("\n85+,", "\n85 und älter,", "A20")]
    public async Task A_fault_in_one_table_points_at_its_cell(string from, string to, string cell) =>
        Assert.Equal(
            cell,
            (string?)
                (await api.Client.Post("batch/from-rates", Plain.Replace(from, to))).Lines[0]["error"]!["cells"]![0]
        );

    [Theory]
    [InlineData("Age,mx,Other", "sex=male", "sex=male")]
    [InlineData("Age,Male rate,Male mx", "column.mx=B", "column.mx=B")]
    [InlineData("Probability of dying\nAge,Male,Female", "column.mx=B", "column.mx=B")]
    public async Task What_is_ambiguous_is_refused_with_the_option_that_settles_it(
        string header,
        string hint,
        string option
    )
    {
        var file = Plain.Replace("Age,Male,Female", header);
        Assert.Contains(hint, (await api.Client.Post("batch/from-rates", file)).Expect(400, "ambiguous-file").Text);
        Assert.Equal(await api.E0FromRates("male"), (await One("from-rates?" + option, file)).E0());
    }

    [Fact]
    public async Task Sex_codes_are_never_guessed()
    {
        var file = "sexo,edad,mx\n" + Rows((i, m, _) => $"1,{Ages[i]},{m}") + Rows((i, _, f) => $"2,{Ages[i]},{f}");
        Assert.Contains("sexCodes", (await api.Client.Post("batch/from-rates?sex=male", file)).Expect(400).Text);
        Assert.Equal(
            await api.E0FromRates("female"),
            (await One("from-rates?sexCodes=1:male,2:female&sex=female", file)).E0()
        );
    }

    [Fact]
    public async Task A_file_can_be_projected_and_two_censuses_read()
    {
        var projected = await One(
            "projections?column.mx=B&initialDate=2020&dates=2020,2060&pace.limitDate=2060",
            Plain
        );
        Assert.Equal(await api.E0FromRates("male"), projected["periods"]![0]!.E0(), 1e-9);

        var request = Examples.Request("from-censuses");
        var file =
            "age,1965,1975\n"
            + string.Concat(
                request["age"]!
                    .AsArray()
                    .Select(
                        (age, i) =>
                            $"{age},{request["first"]!["population"]![i]},{request["second"]!["population"]![i]}\n"
                    )
            );
        Assert.Equal(
            (await api.Client.Post("life-tables/from-censuses", request)).Json.E0(),
            (
                await One(
                    "from-censuses?sex=male&q5=0.10307&first.date=1965-01-01&second.date=1975-01-01&column.first=1965&column.second=1975",
                    file
                )
            ).E0()
        );
    }

    private static MultipartFormDataContent Parts(string deaths, string population) =>
        new()
        {
            { new StringContent(deaths), "deaths", "d.csv" },
            { new StringContent(population), "population", "p.csv" },
        };

    private async Task<JsonNode> One(string route, object file) =>
        Assert.Single((await api.Client.Post("batch/" + route, file)).Lines);
}
