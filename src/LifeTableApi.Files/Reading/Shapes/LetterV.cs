using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// V and M are varón and mujer in Spanish, but vrouw and man in Dutch. The later passes read them as Spanish, so this
/// writes F for a Dutch V.
/// </summary>
/// <param name="sexColumns">Those whose data may give a sex. In titles and headers, any column may.</param>
internal sealed partial class LetterV(int ageColumn, int[] sexColumns) : IShapeStep
{
    private static readonly Regex Dutch = Lexicon.Pattern(PatternList.VIsFemale);
    private static readonly Regex Spanish = Lexicon.Pattern(PatternList.VIsMale);

    private readonly LabelCache labels = new();

    public static IShapeStep? For(SheetView view)
    {
        if (view.AgeColumn is not { } ages || !view.Rows.Any(row => Array.Exists(row.Cells, MayBeV)))
            return null;

        int[] sexColumns = [.. Enumerable.Range(0, view.Width).Where(column => MayHoldSexes(view, column))];
        var texts = view.Rows.Where(row => !view.IsData(row)).SelectMany(row => row.Texts);
        var keys = sexColumns.SelectMany(column => TextsOf(view, column));
        var letters = texts.Concat(keys).Distinct().Select(LetterOf).ToHashSet();
        if (!letters.Contains("v"))
            return null;

        var sex = StatedSex(view.Options) ?? SexByLanguage(view);
        if (sex is null && letters.Contains("m"))
            throw Unsettled(view);

        return sex == Sex.Female ? new LetterV(ages, sexColumns) : null;
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows) => rows.Select(WithF);

    private static bool MayBeV(Cell cell) => LoneV().IsMatch(cell.Text);

    private static string? LetterOf(string text) =>
        text.Length == 1 ? text.ToLowerInvariant() : Heading.Parse(text).SexLetter;

    private static IEnumerable<string> TextsOf(SheetView view, int column) =>
        view.Data.Select(row => row[column].Text).Where(text => text.Length > 0).Distinct();

    /// <summary>Among other letters, V may be a region.</summary>
    private static bool MayHoldSexes(SheetView view, int column) =>
        Heading.Parse(view.HeadingOf(column)).IsSexHeading || TextsOf(view, column).All(IsSex);

    private static bool IsSex(string text) =>
        SexLetters.Read(LetterOf(text) ?? text, beside: ["f"]) is not null || Heading.Parse(text).IsTotal;

    private static Sex? StatedSex(ReadOptions options) =>
        options.SexCodes.Where(code => code.Key is "V" or "v").Select(code => (Sex?)code.Value).FirstOrDefault();

    private static Sex? SexByLanguage(SheetView view)
    {
        var words = Folding.Fold(string.Join(' ', view.AboveData.SelectMany(row => row.Texts)));
        var isDutch = Dutch.IsMatch(words);
        if (isDutch == Spanish.IsMatch(words))
            return null;

        return isDutch ? Sex.Female : Sex.Male;
    }

    private static FileFaultException Unsettled(SheetView view)
    {
        var reason = new ShapeMessages.LettersMeanEither(
            Spanish: Remedies.SexCodes("V:male,M:female"),
            Dutch: Remedies.SexCodes("M:male,V:female")
        );
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = view.Name };
    }

    private Row WithF(Row row)
    {
        var columns = labels.Of(row[ageColumn]).IsAge ? sexColumns : Enumerable.Range(0, row.Cells.Length);
        foreach (var column in columns)
        {
            if (MayBeV(row[column]) && LetterOf(row[column].Text) == "v")
                row = row.With(column, LoneV().Replace(row[column].Text, "F"));
        }
        return row;
    }

    [GeneratedRegex(@"(?<!\p{L})[vV](?!\p{L})")]
    private static partial Regex LoneV();
}
