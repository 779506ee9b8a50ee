using System.Text;
using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>However the same rates are laid out or saved, they give the same tables.</summary>
public class LayoutTests(Api api) : IClassFixture<Api>
{
    private static readonly string Men = Rows((i, m, _) => $"{Label(i)},{m}"),
        Women = Rows((i, _, f) => $"{Label(i)},{f}");
    private static readonly string Long =
        Rows((i, m, _) => $"2020,M,{Ages[i]},{m}") + Rows((i, _, f) => $"2020,F,{Ages[i]},{f}");

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["plain"] = Plain,
        ["Spanish, with a title, decimal commas and notes"] =
            "Cuadro 3. Tasas por edad y sexo;;\r\n;;\r\nGrupo de edad;Hombres;Mujeres\r\n"
            + Rows(
                    (i, m, f) =>
                        $"{Label(i, "Menor de 1 año", "{0} a {1} años", "{0} y más")};{m}{(i == 2 ? " (1)" : "")};{f}*"
                )
                .Replace('.', ',')
            + "Total;0,007;0,006\n\n(1) Provisional.\nFuente: INE, 2020",
        ["Portuguese, pasted"] =
            "Faixa etária\tHomens\tMulheres\n"
            + Rows((i, m, f) => $"{Label(i, "Menos de 1 ano", "{0} a {1} anos", "{0} anos ou mais")}\t{m}\t{f}"),
        ["French, per thousand, under two header rows"] =
            "Âge;Taux de mortalité (‰);\n;Hommes;Femmes\n"
            + Rows(
                    (i, m, f) =>
                        $"{Label(i, "Moins d'un an", "de {0} à {1} ans", "{0} ans et plus")}\u00A0;{double.Parse(m) * 1000:0.00};{double.Parse(f) * 1000:0.00}"
                )
                .Replace('.', ','),
        ["per 100,000 in the title, with thousands marks"] =
            "\"Death rates per 100,000\"\n"
            + "Age,Males,Females\n"
            + Rows((i, m, f) => $"{Label(i, "<1")},\"{double.Parse(m) * 1e5:N0}\",\"{double.Parse(f) * 1e5:N0}\""),
        ["space-aligned"] =
            "Utopia, Death rates (period 5x1),  Last modified: 01 Jan 2020\n\n  Year     Age     Female     Male\n"
            + Rows((i, m, f) => $"  2020   {Label(i), 6}   {f}   {m}"),
        ["single blanks, from a PDF"] =
            "Grupo de edad Hombres Mujeres\n"
            + Rows((i, m, f) => $"{Label(i, "Menor de 1", "{0} a {1}", "{0} y más")} {m} {f}").Replace('.', ','),
        ["long"] = "year,sex,age,mx\n" + Long,
        ["long, with a sum under every column"] = "year,sex,age,mx\n" + Long + "Total,,1532,0.9\n",
        ["long, shuffled"] = "year,sex,age,mx\n" + Shuffled(Long),
        ["long, by age, in Spanish letters"] =
            "edad,sexo,valor\n" + Rows((i, m, f) => $"{Ages[i]},H,{m}\n{Ages[i]},M,{f}"),
        ["long, with R's row names"] =
            "\"\",\"year\",\"sex\",\"age\",\"mx\"\n"
            + string.Concat(
                Long.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select((line, i) => $"\"{i + 1}\",{line}\n")
            ),
        ["keys on first rows only"] =
            "Region,Sex,Age,Rate\n"
            + Rows((i, m, _) => $"{(i == 0 ? "North,Male" : ",")},{Label(i)},{m}")
            + Rows((i, _, f) => $"{(i == 0 ? ",Female" : ",")},{Label(i)},{f}"),
        ["a sparse column of flags"] =
            "Age,Male,Female,Status\n" + Rows((i, m, f) => $"{Label(i)},{m},{f},{(i % 6 == 2 ? "provisional" : "")}"),
        ["stacked under one header"] = "Age,mx\nMen\n" + Men + "\nWomen\n" + Women,
        ["stacked, with totals after each block"] =
            "Age,mx\nMen\n" + Men + "Total,0.011\nWomen\n" + Women + "Total,0.009\n",
        ["stacked, with totals beside each label"] = "Age,mx\nMen,0.011\n" + Men + "Women,0.009\n" + Women,
        ["stacked, with a total under each label"] =
            "Age,mx\nMen\nTotal,0.011\n" + Men + "Women\nAll ages,0.009\n" + Women,
        ["stacked, labels over the values"] = "Age,mx\n,Men\n" + Men + ",Women\n" + Women,
        ["stacked, each with its title and header"] =
            "Table 1. Males 2020\nAge,m(x)\n" + Men + "Source: ours\n\nTable 2. Females 2020\nAge,m(x)\n" + Women,
        ["side by side, each with its ages"] =
            "Males,,,Females,\nAge,nMx,,Age,nMx\n" + Rows((i, m, f) => $"{Label(i)},{m},,{Label(i)},{f}"),
        ["measures under each sex"] =
            "Age,Male,,Female,\n,mx,lx,mx,lx\n" + Rows((i, m, f) => $"{Label(i)},{m},{1000 - i},{f},{1000 - i}"),
        ["sex and measure in one heading"] =
            "age,mx_male,mx_female,qx_male\n" + Rows((i, m, f) => $"{Ages[i]},{m},{f},0.5"),
        ["ages last"] = "Female,Male,Age\n" + Rows((i, m, f) => $"{f},{m},{Label(i)}"),
        ["oldest first"] = "Age,Male,Female\n" + string.Join('\n', Plain.Split('\n')[1..].Reverse()),
        ["offset, with empty rows"] =
            "\n,,Rates\n\n" + string.Concat(Plain.Split('\n').Select(line => $",,{line}\n,,,,\n")),
        ["a header repeated at a page break"] = Plain.Replace("\n40-44", "\n(continued)\nAge,Male,Female\n40-44"),
        ["subtotals and an unknown age"] =
            Plain.Replace("\n0,", "\nAll ages,0.01,0.01\n0-4,0.005,0.004\n0,") + "65+,0.06,0.05\nUnknown,0.001,0.001\n",
        ["ranges that name the next age"] =
            "Age,Male,Female\n"
            + Rows((i, m, f) => $"{(i == Ages.Length - 1 ? "85 and over" : $"{Ages[i]}-{Ages[i + 1]}")},{m},{f}"),
        ["ages that became dates"] = Plain
            .Replace("\n1-4,", "\n04-Jan,")
            .Replace("\n5-9,", "\n05/09/2024,")
            .Replace("\n10-14,", "\noct-14,"),
        ["Excel's separator line and exponents"] =
            "sep=;\nAge;Male;Female\n"
            + Rows((i, m, f) => $"{Label(i)};{double.Parse(m):0.0000E+00};{double.Parse(f):0.0000E+00}")
                .Replace('.', ','),
    };

    static LayoutTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static TheoryData<string> Names => new(Layouts.Keys);

    internal static IEnumerable<string> All => Layouts.Values;

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Each_layout_gives_the_same_tables_in_any_encoding(string name)
    {
        foreach (
            var encoding in new[]
            {
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                Encoding.GetEncoding(1252),
            }
        )
        {
            await AssertBothSexes([.. encoding.Preamble, .. encoding.GetBytes(Layouts[name])]);
        }
    }

    [Fact]
    public async Task Sheets_are_told_apart_by_name_and_one_can_be_chosen()
    {
        var book = await Workbook(
            ("Notes", "About these data"),
            ("Hombres", "Edad,mx\n" + Men),
            ("Mujeres", "Edad,mx\n" + Women)
        );
        var lines = await AssertBothSexes(book);
        Assert.Equal(
            ("Hombres", "B: mx"),
            ((string?)lines[0]["key"]!["sheet"], (string?)lines[0]["read"]![0]!["columns"]!["mx"])
        );
        Assert.Contains("sheet-skipped", lines[0].Warnings());
        Assert.Equal(
            "female",
            (string?)Assert.Single((await api.Client.Post("batch/from-rates?sheet=mujeres", book)).Lines)["sex"]
        );
    }

    [Theory]
    [InlineData("Age,2019,,,2020,,\n")]
    [InlineData("Age,,2019,,,2020,\n")]
    public async Task A_year_covers_its_sexes_whether_first_or_centred(string top)
    {
        var lines = (
            await api.Client.Post(
                "batch/from-rates",
                top + ",Total,M,F,Total,M,F\n" + Rows((i, m, f) => $"{Label(i)},{f},{m},{f},{f},{m},{f}")
            )
        ).Lines;
        Assert.Equal(
            ["2019 both", "2019 male", "2019 female", "2020 both", "2020 male", "2020 female"],
            lines.Select(line => $"{line["key"]!["year"]} {line["sex"]}")
        );
    }

    [Fact]
    public async Task Blocks_inherit_their_region()
    {
        var lines = (
            await api.Client.Post(
                "batch/from-rates",
                $"Mortality\nAge,mx\nNorth\nMen\n{Men}Women\n{Women}South\nMen\n{Men}Women\n{Women}"
            )
        ).Lines;
        Assert.Equal(
            ["North male", "North female", "South male", "South female"],
            lines.Select(line => $"{line["key"]!.AsObject().Single().Value} {line["sex"]}")
        );
    }

    [Fact]
    public async Task A_long_file_may_scatter_its_tables_past_the_rows_first_looked_at()
    {
        var text =
            "code,sex,age,mx\n"
            + Shuffled(
                string.Concat(
                    Enumerable.Range(1001, 1200).Select(code => Rows((i, m, _) => $"{code},male,{Ages[i]},{m}"))
                )
            );
        var (lines, e0) = (
            (await api.Client.Post("batch/from-rates?columns=e0", text)).Lines,
            await api.E0FromRates("male")
        );
        Assert.Equal(1200, lines.Length);
        Assert.All(lines, line => Assert.Equal(e0, line.E0()));
    }

    private static string Shuffled(string text)
    {
        var lines = text.Split('\n');
        new Random(7).Shuffle(lines);
        return string.Join('\n', lines);
    }

    private async Task<JsonNode[]> AssertBothSexes(byte[] file)
    {
        var lines = (await api.Client.Post("batch/from-rates", file)).Lines;
        Assert.All(lines, line => Assert.True(line["error"] is null, line.ToJsonString()));
        Assert.Equal(["female", "male"], lines.Select(line => (string)line["sex"]!).Order());
        foreach (var line in lines)
            Assert.Equal(await api.E0FromRates((string)line["sex"]!), line.E0(), 1e-9);
        return lines;
    }
}
