using System.Globalization;
using CsCheck;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Testing;

namespace LifeTableApi.Files.Tests.Shapes;

public class LayoutPropertyTests
{
    private static readonly int[] Ages = [0, 1, .. Enumerable.Range(1, 17).Select(group => 5 * group)];
    private static readonly Sex[] Sexes = [Sex.Male, Sex.Female];

    private enum Shape
    {
        Down,
        Folded,
        Across,
    }

    private enum SexesAre
    {
        SideBySide,
        InKeyColumn,
        InBlocks,
    }

    private enum Extra
    {
        None,
        Flags,
        Indicators,
    }

    [Fact]
    public void A_table_reads_back_from_any_layout()
    {
        var layouts =
            from shape in Gen.Enum<Shape>()
            from sexes in Gen.Enum<SexesAre>()
            from extra in Gen.Enum<Extra>()
            from separator in Seeded.Pick(',', ';', '\t', '|')
            from decimalComma in Gen.Bool
            from hasTitles in Gen.Bool
            from hasWordedAges in Gen.Bool
            select new Layout(shape, sexes, extra, separator, decimalComma, hasTitles, hasWordedAges);

        Assert.All(layouts.Cases(100), AssertReadsBack);
    }

    private static void AssertReadsBack(Layout layout)
    {
        // A few long lines are too little to tell a separator by.
        var options = new ReadOptions { Separator = layout.Shape == Shape.Across ? layout.Separator : null };
        var tables = ShapedFile.TablesIn(layout.Write(), Measure.Mx, options);

        Assert.Equal(Sexes.Cast<Sex?>(), tables.Select(table => table.Sex));
        foreach (var table in tables)
        {
            var series = table.Read(new WarningLog());
            Assert.Equal(Ages, series.Ages);
            Assert.Equal(Ages.Select(age => (double?)Rate(table.Sex!.Value, age)), series.Values);
        }
    }

    private static double Rate(Sex sex, int age) =>
        Math.Round((sex == Sex.Male ? 3e-4 : 2e-4) * Math.Exp(0.08 * age), 6);

    private sealed record Layout(
        Shape Shape,
        SexesAre SexesAre,
        Extra Extra,
        char Separator,
        bool HasDecimalComma,
        bool HasTitles,
        bool HasWordedAges
    )
    {
        private const int AgesLeftOfFold = 10;

        private string[] Indicators => Extra == Extra.Indicators ? ["qx", "mx"] : ["mx"];

        public string Write()
        {
            var rows = SexesAre switch
            {
                SexesAre.InBlocks => Sexes.SelectMany(sex => Block([sex]).Prepend([sex.ToString()])),
                _ => Block(Sexes),
            };
            if (HasTitles)
            {
                rows =
                [
                    ["Table 3. Mortality in Atlantis"],
                    .. rows,
                    ["Source: made up"],
                ];
            }

            return string.Join('\n', rows.Select(row => string.Join(Separator, row.Select(Quoted))));
        }

        private string Quoted(string text) => text.Contains(Separator) ? $"\"{text}\"" : text;

        private IEnumerable<string[]> Block(Sex[] sexes)
        {
            // Each stack is a set of rows, and has a series for each of its sexes.
            Sex[][] stacks = SexesAre == SexesAre.InKeyColumn ? [.. sexes.Select(sex => new[] { sex })] : [sexes];
            yield return [.. Keys("Sex", "Indicator"), .. Header(stacks[0])];

            foreach (var stack in stacks)
            {
                foreach (var indicator in Indicators)
                {
                    foreach (var row in Body(stack, indicator))
                        yield return [.. Keys(stack[0].ToString(), indicator), .. row];
                }
            }
        }

        private IEnumerable<string> Keys(string sex, string indicator)
        {
            if (SexesAre == SexesAre.InKeyColumn)
                yield return sex;
            if (Extra == Extra.Indicators)
                yield return indicator;
        }

        private string[] Header(Sex[] sexes)
        {
            var measure = Extra == Extra.Indicators ? "" : "mx";
            var names = sexes.Select(sex => SexesAre == SexesAre.SideBySide ? $"{sex} {measure}".Trim() : measure);
            if (Shape == Shape.Across)
            {
                return
                [
                    .. names.SelectMany(name => Ages.SelectMany(age => Flagged($"{name} {Label(age)}".Trim(), ""))),
                ];
            }

            string[] panel = ["Age", .. names.SelectMany(name => Flagged(name == "" ? "Value" : name, ""))];
            return Shape == Shape.Folded ? [.. panel, .. panel] : panel;
        }

        private IEnumerable<string[]> Body(Sex[] sexes, string indicator)
        {
            if (Shape == Shape.Across)
            {
                return
                [
                    [.. sexes.SelectMany(sex => Ages.SelectMany(age => Value(sex, age, indicator)))],
                ];
            }

            var rows = Ages.Select(age =>
                sexes.SelectMany(sex => Value(sex, age, indicator)).Prepend(Label(age)).ToArray()
            );
            if (Shape == Shape.Down)
                return rows;

            var right = rows.Skip(AgesLeftOfFold).Append([]);
            return rows.Zip(right, (first, second) => first.Concat(second).ToArray());
        }

        private string[] Value(Sex sex, int age, string indicator)
        {
            var value = indicator == "mx" ? Rate(sex, age) : 1 - Math.Exp(-5 * Rate(sex, age));
            var text = value.ToString("0.000000", CultureInfo.InvariantCulture);
            return Flagged(HasDecimalComma ? text.Replace('.', ',') : text, "e");
        }

        private string[] Flagged(string text, string flag) => Extra == Extra.Flags ? [text, flag] : [text];

        private string Label(int age)
        {
            if (!HasWordedAges || age == 0)
                return $"{age}";

            return age == Ages[^1] ? $"{age}+" : $"{age}-{Ages.First(next => next > age) - 1}";
        }
    }
}
