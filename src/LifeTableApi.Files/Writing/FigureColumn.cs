using LifeTableApi.Domain.Messages;
using Headings = LifeTableApi.Files.Writing.ReportColumnMessages;

namespace LifeTableApi.Files.Writing;

/// <summary>How a workbook heads and formats one column of a result.</summary>
/// <param name="Name">As in the JSON result.</param>
/// <param name="Format">An Excel number format.</param>
internal sealed record FigureColumn(string Name, Message Heading, string Format)
{
    public const string Age = "age";

    public const string Whole = "0";
    public const string Persons = "#,##0";
    public const string TwoDecimals = "0.00";
    public const string ThreeDecimals = "0.000";
    public const string FourDecimals = "0.0000";
    public const string FiveDecimals = "0.00000";

    private const double LeastRadixForWholePersons = 1000;

    // In characters.
    private const int NarrowWidth = 11;
    private const int UsualWidth = 16;

    // A name this short, such as qx or nLx, is a symbol that demographers know. A longer one is only a field's name.
    private const int LongestSymbol = 3;

    private static readonly FigureColumn[] All =
    [
        new(Age, new Headings.Age(), Whole) { Width = NarrowWidth },
        new("n", new Headings.Width(), Whole) { Width = NarrowWidth },
        new("mx", new Headings.DeathRate(), FiveDecimals),
        new("ax", new Headings.SeparationFactor(), ThreeDecimals),
        new("qx", new Headings.ProbabilityOfDying(), FiveDecimals),
        new("lx", new Headings.Survivors(), Persons),
        new("dx", new Headings.Deaths(), Persons),
        new("nLx", new Headings.PersonYearsLived(), Persons),
        new("Tx", new Headings.PersonYearsRemaining(), Persons),
        new("ex", new Headings.Expectancy(), TwoDecimals),
        new("exLower", new Headings.ExpectancyLowerBound(), TwoDecimals),
        new("exUpper", new Headings.ExpectancyUpperBound(), TwoDecimals),
        new("Sx", new Headings.SurvivalRatio(), FiveDecimals),
        new(PrintColumns.RatiosIntoGroup, new Headings.SurvivalRatio(), FiveDecimals),
        new("1Sx", new Headings.SingleYearRatio(), FiveDecimals),
        new("e0", new Headings.ExpectancyAtBirth(), TwoDecimals),
        new("e60", new Headings.ExpectancyAt(60), TwoDecimals),
        new("e65", new Headings.ExpectancyAt(65), TwoDecimals),
        new("q0", new Headings.InfantMortality(), FiveDecimals),
        new("q5", new Headings.UnderFiveMortality(), FiveDecimals),
        new("adultQ", new Headings.AdultMortality(), FiveDecimals),
        new("medianAgeAtDeath", new Headings.MedianAgeAtDeath(), TwoDecimals),
        new("modalAgeAtDeath", new Headings.ModalAgeAtDeath(), TwoDecimals),
        new("lifespanDisparity", new Headings.LifespanDisparity(), TwoDecimals),
        new("exFirst", new Headings.FirstExpectancy(), TwoDecimals),
        new("exSecond", new Headings.SecondExpectancy(), TwoDecimals),
        new("contribution", new Headings.Contribution(), ThreeDecimals),
        new("parameter", new Headings.Parameter(), TwoDecimals),
        new("rmsError", new Headings.FitError(), FourDecimals),
        .. EstimateColumns.All,
        .. CompletenessSheets.Columns,
    ];

    private int Width { get; init; } = UsualWidth;

    public static FigureColumn Named(string name) => All.Single(column => column.Name == name);

    /// <summary>On such a radix, whole persons would show too few digits.</summary>
    public static bool IsSmallRadix(double radix) => radix < LeastRadixForWholePersons;

    /// <summary>The heading in words, with the symbol on a second line where there is one.</summary>
    public ColumnHeading HeadingIn(Language language)
    {
        var words = Heading.In(language);
        var isSymbol = Name != Age && Name.Length <= LongestSymbol;
        return new ColumnHeading(isSymbol ? $"{words}\n({Name})" : words, Width, IsOverFigures: true);
    }

    /// <param name="hasSmallRadix">Persons then get decimals: whole numbers would hide a table on a radix of 1.</param>
    public string FormatFor(bool hasSmallRadix) => hasSmallRadix && Format == Persons ? FiveDecimals : Format;
}
