using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Options;

/// <summary>The reading options as messages suggest them.</summary>
internal static class Remedies
{
    // These show only the form of the option: the reader can't know its value.
    public static Remedy ExampleAgeColumn { get; } = Remedy.InQuery("column.age", "A");

    public static Remedy ExampleKeys { get; } = Remedy.InQuery("keys", "Region,Year");

    public static Remedy ExampleSexCodes { get; } = Remedy.InQuery("sexCodes", "1:male,2:female");

    public static Remedy MissingDeathsAreZero { get; } = Remedy.InQuery("missingDeaths", "zero");

    public static Remedy Column(Measure measure, string letter) =>
        Remedy.InQuery($"column.{ReadOptions.NameOf(measure)}", letter);

    public static Remedy Column(Answer answer, string letter) =>
        Remedy.InQuery($"column.{ReadOptions.NameOf(answer)}", letter);

    public static Remedy Ages(AgeDirection direction) => Remedy.InQuery("ages", Words.Of(direction));

    public static Remedy Range(int first, int last) => Remedy.InQuery("range", $"{first}:{last}");

    public static Remedy Rows(RowsAre rows) => Remedy.InQuery("rows", Words.Of(rows));

    public static Remedy Weight(string letter) => Remedy.InQuery("column.weight", letter);

    public static Remedy Label(string text, string meaning) => Remedy.InQuery($"label.{text}", meaning);

    public static Remedy Sex(Sex sex) => Remedy.InQuery("sex", Words.Of(sex));

    public static Remedy SexCodes(string codes) => Remedy.InQuery("sexCodes", codes);

    public static Remedy DecimalMark(char mark) => Remedy.InQuery("decimal", mark == ',' ? "comma" : "point");
}
