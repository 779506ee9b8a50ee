using static LifeTableApi.Tests.Sample;

namespace LifeTableApi.Tests;

/// <summary>The sample's rates for both sexes, laid out in each way that the reader knows.</summary>
internal static class RateLayouts
{
    public static readonly string Men = Rows(group => $"{group.Label},{group.Male}");
    public static readonly string Women = Rows(group => $"{group.Label},{group.Female}");

    private static readonly string Long =
        Rows(group => $"2020,M,{group.Age},{group.Male}") + Rows(group => $"2020,F,{group.Age},{group.Female}");

    public static readonly Dictionary<string, string> ByName = new()
    {
        ["plain"] = Plain,
        ["Spanish, with a title, decimal commas and notes"] = Spanish(),
        ["Portuguese, pasted"] = Portuguese(),
        ["French, per thousand, under two header rows"] = French(),
        ["per 100,000 in the title, with thousands marks"] = PerHundredThousand(),
        ["space-aligned"] = SpaceAligned(),
        ["single blanks, from a PDF"] = SingleBlanks(),
        ["long"] = "year,sex,age,mx\n" + Long,
        ["long, with a sum under every column"] = "year,sex,age,mx\n" + Long + "Total,,1532,0.9\n",
        ["long, shuffled"] = "year,sex,age,mx\n" + Shuffled(Long),
        ["long, by age, in Spanish letters"] =
            "edad,sexo,valor\n" + Rows(group => $"{group.Age},H,{group.Male}\n{group.Age},M,{group.Female}"),
        ["long, with R's row names"] = WithRowNames(),
        ["keys on first rows only"] = KeysOnFirstRows(),
        ["a sparse column of flags"] = SparseFlags(),
        ["stacked under one header"] = $"Age,mx\nMen\n{Men}\nWomen\n{Women}",
        ["stacked, with totals after each block"] = $"Age,mx\nMen\n{Men}Total,0.011\nWomen\n{Women}Total,0.009\n",
        ["stacked, with totals beside each label"] = $"Age,mx\nMen,0.011\n{Men}Women,0.009\n{Women}",
        ["stacked, with a total under each label"] = $"Age,mx\nMen\nTotal,0.011\n{Men}Women\nAll ages,0.009\n{Women}",
        ["stacked, labels over the values"] = $"Age,mx\n,Men\n{Men},Women\n{Women}",
        ["stacked, each with its title and header"] =
            $"Table 1. Males 2020\nAge,m(x)\n{Men}Source: ours\n\nTable 2. Females 2020\nAge,m(x)\n{Women}",
        ["side by side, each with its ages"] =
            "Males,,,Females,\nAge,nMx,,Age,nMx\n"
            + Rows(group => $"{group.Label},{group.Male},,{group.Label},{group.Female}"),
        ["measures under each sex"] =
            "Age,Male,,Female,\n,mx,lx,mx,lx\n"
            + Rows(group => $"{group.Label},{group.Male},{1000 - group.Index},{group.Female},{1000 - group.Index}"),
        ["sex and measure in one heading"] =
            "age,mx_male,mx_female,qx_male\n" + Rows(group => $"{group.Age},{group.Male},{group.Female},0.5"),
        ["ages last"] = "Female,Male,Age\n" + Rows(group => $"{group.Female},{group.Male},{group.Label}"),
        ["oldest first"] = "Age,Male,Female\n" + string.Join('\n', Plain.Split('\n')[1..].Reverse()),
        ["offset, with empty rows"] =
            "\n,,Rates\n\n" + string.Concat(Plain.Split('\n').Select(line => $",,{line}\n,,,,\n")),
        ["a header repeated at a page break"] = Plain.Replace("\n40-44", "\n(continued)\nAge,Male,Female\n40-44"),
        ["subtotals and an unknown age"] =
            Plain.Replace("\n0,", "\nAll ages,0.01,0.01\n0-4,0.005,0.004\n0,") + "65+,0.06,0.05\nUnknown,0.001,0.001\n",
        ["ranges that name the next age"] = RangesToNextAge(),
        ["ages that became dates"] = Plain
            .Replace("\n1-4,", "\n04-Jan,")
            .Replace("\n5-9,", "\n05/09/2024,")
            .Replace("\n10-14,", "\noct-14,"),
        ["Excel's separator line and exponents"] = Exponents(),
    };

    public static string Shuffled(string text)
    {
        var lines = text.Split('\n');
        new Random(7).Shuffle(lines);
        return string.Join('\n', lines);
    }

    private static string RowsWithDecimalCommas(Func<SampleGroup, string> line) => Rows(line).Replace('.', ',');

    private static string Spanish()
    {
        var rows = RowsWithDecimalCommas(group =>
        {
            var label = group.Worded("Menor de 1 año", "{0} a {1} años", "{0} y más");
            var note = group.Age == 5 ? " (1)" : "";
            return $"{label};{group.Male}{note};{group.Female}*";
        });
        return "Cuadro 3. Tasas por edad y sexo;;\r\n;;\r\nGrupo de edad;Hombres;Mujeres\r\n"
            + rows
            + "Total;0,007;0,006\n\n(1) Provisional.\nFuente: INE, 2020";
    }

    private static string Portuguese()
    {
        var rows = Rows(group =>
        {
            var label = group.Worded("Menos de 1 ano", "{0} a {1} anos", "{0} anos ou mais");
            return $"{label}\t{group.Male}\t{group.Female}";
        });
        return "Faixa etária\tHomens\tMulheres\n" + rows;
    }

    private static string French()
    {
        var rows = RowsWithDecimalCommas(group =>
        {
            var label = group.Worded("Moins d'un an", "de {0} à {1} ans", "{0} ans et plus");
            return $"{label}\u00A0;{group.MaleRate * 1000:0.00};{group.FemaleRate * 1000:0.00}";
        });
        return "Âge;Taux de mortalité (‰);\n;Hommes;Femmes\n" + rows;
    }

    private static string PerHundredThousand() =>
        "\"Death rates per 100,000\"\nAge,Males,Females\n"
        + Rows(group => $"{group.Worded("<1")},\"{group.MaleRate * 1e5:N0}\",\"{group.FemaleRate * 1e5:N0}\"");

    private static string SpaceAligned() =>
        "Utopia, Death rates (period 5x1),  Last modified: 01 Jan 2020\n\n  Year     Age     Female     Male\n"
        + Rows(group => $"  2020   {group.Label, 6}   {group.Female}   {group.Male}");

    private static string SingleBlanks()
    {
        var rows = RowsWithDecimalCommas(group =>
            $"{group.Worded("Menor de 1", "{0} a {1}", "{0} y más")} {group.Male} {group.Female}"
        );
        return "Grupo de edad Hombres Mujeres\n" + rows;
    }

    private static string WithRowNames()
    {
        var lines = Long.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Select((line, i) => $"\"{i + 1}\",{line}\n");
        return "\"\",\"year\",\"sex\",\"age\",\"mx\"\n" + string.Concat(rows);
    }

    private static string KeysOnFirstRows()
    {
        var men = Rows(group => $"{Keys(group, "North,Male")},{group.Label},{group.Male}");
        var women = Rows(group => $"{Keys(group, ",Female")},{group.Label},{group.Female}");
        return "Region,Sex,Age,Rate\n" + men + women;

        static string Keys(SampleGroup group, string keys) => group.Age == 0 ? keys : ",";
    }

    private static string SparseFlags()
    {
        var rows = Rows(group =>
        {
            var flag = group.Age is 5 or 35 or 65 ? "provisional" : "";
            return $"{group.Label},{group.Male},{group.Female},{flag}";
        });
        return "Age,Male,Female,Status\n" + rows;
    }

    private static string RangesToNextAge()
    {
        var rows = Rows(group =>
        {
            var label = group.End is { } end ? $"{group.Age}-{end}" : $"{group.Age} and over";
            return $"{label},{group.Male},{group.Female}";
        });
        return "Age,Male,Female\n" + rows;
    }

    private static string Exponents() =>
        "sep=;\nAge;Male;Female\n"
        + RowsWithDecimalCommas(group => $"{group.Label};{group.MaleRate:0.0000E+00};{group.FemaleRate:0.0000E+00}");
}
