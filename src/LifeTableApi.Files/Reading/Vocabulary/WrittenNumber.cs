namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>A number as written. One like 1.234 has two readings, of which Value is the decimal one.</summary>
/// <param name="DecimalMark">The decimal mark that this spelling proves, if any.</param>
/// <param name="AmbiguousMark">The mark of a number that has two readings.</param>
internal readonly record struct WrittenNumber(
    double Value,
    char DecimalMark = WrittenNumber.NoMark,
    char AmbiguousMark = WrittenNumber.NoMark
)
{
    public const char NoMark = '\0';

    public bool IsAmbiguous => AmbiguousMark != NoMark;

    /// <summary>Of the point and the comma, the one that is not this.</summary>
    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    public double ValueWith(char decimalMark)
    {
        var marksThousands = IsAmbiguous && AmbiguousMark != decimalMark;
        return marksThousands ? Math.Round(Value * 1000) : Value;
    }
}
