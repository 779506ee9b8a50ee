using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Explains why a file as a whole can't be read, and which option settles it.</summary>
internal sealed class SurveyFaults(FileSurvey survey, TableQuery query)
{
    // How much of a file a message quotes.
    private const int CellsShown = 6;
    private const int LongestCellShown = 40;
    private const int ColumnsShown = 30;
    private const int SexCodesShown = 5;

    /// <summary>The most basic fault; null if the file can be read.</summary>
    /// <param name="sheets">The chosen sheets that hold anything.</param>
    public FileFaultException? First(IReadOnlyList<SheetGlimpse> sheets)
    {
        if (sheets.Count == 0)
            return new FileFaultException(FileFaultCode.UnreadableFile, new FoundTableMessages.FileEmpty());
        if (survey.FirstBlock is not { } block)
            return NoAges(sheets[0]);
        if (survey.SheetsWithTables.Count == 0 || survey.UnmatchedNames.Count > 0)
            return NoValues(block);

        return NoSex() ?? WrongSex();
    }

    public static FileFaultException NoAges(SheetGlimpse sheet)
    {
        var shown = sheet.Row.Texts.Take(CellsShown).Select(text => $"'{Shortened(text)}'");
        var reason = new FoundTableMessages.NoAgeColumn(sheet.Row.Number, [.. shown], Remedies.ExampleAgeColumn);
        return new FileFaultException(FileFaultCode.UnreadableFile, reason)
        {
            Sheet = sheet.Name,
            Cells = [CellNames.Of(column: 0, sheet.Row)],
        };
    }

    private static string Shortened(string text) =>
        text.Length > LongestCellShown ? text[..LongestCellShown] + "…" : text;

    private FileFaultException NoValues(Block block)
    {
        var roles = block.Roles;
        var shown = roles
            .Keys.Select(key => roles.All[key.Index])
            .Concat(roles.Values)
            .OrderBy(column => column.Index)
            .Take(ColumnsShown)
            .Select(column => $"'{column.Description}'");

        var why = WhyNoValues(block);
        Text reason = HoldsOnlyOtherColumns(roles)
            ? new FoundTableMessages.OtherColumnsOnly(why, roles.Age.Description, [.. shown])
            : new FoundTableMessages.NoValueColumn(why, roles.Age.Description, [.. shown], LikeliestColumn(roles));
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = block.Sheet.Name };
    }

    /// <summary>To suggest one of a life table's other columns would be to suggest a wrong table.</summary>
    /// <remarks>Censuses are columns of population, whatever names them.</remarks>
    private bool HoldsOnlyOtherColumns(ColumnRoles roles) =>
        survey.UnmatchedNames.Count == 0
        && query.Measure is not (Measure.First or Measure.Second)
        && roles.Values.Count > 0
        && roles.Values.All(HoldsAnotherMeasure);

    /// <summary>
    /// Words for rates, probabilities and survivors are loose, so only symbols and counts are believed.
    /// </summary>
    private bool HoldsAnotherMeasure(HeadedColumn column) =>
        column.MeasureHeading is { } heading
        && !heading.Names(query.Measure)
        && (
            heading.HasSymbol
            || heading.MayBeExpectancy
            || heading.Names(Measure.Deaths)
            || heading.Names(Measure.Population)
        );

    private Remedy LikeliestColumn(ColumnRoles roles)
    {
        var likeliest = roles
            .Values.OrderByDescending(column => column.CertaintyOf(query.Measure))
            .ThenBy(column => column.MeasureHeading is not null)
            .FirstOrDefault();
        return Remedies.Column(query.Measure, likeliest?.Letter ?? CellNames.Letter(roles.Age.Index + 1));
    }

    private Text WhyNoValues(Block block)
    {
        if (survey.UnmatchedNames.Count > 0)
            return new FoundTableMessages.NoColumnCalled(survey.UnmatchedNames);
        if (survey.Choices.GetValueOrDefault(HeaderId.Of(block))?.Veto is { } veto)
            return veto;
        if (block.Titles.MeasureLine is { } title)
            return new FoundTableMessages.TitleNamesOtherMeasure(query.MeasureName, title.Text);

        return new FoundTableMessages.MeasureNotNamed(query.MeasureName);
    }

    /// <summary>Where some tables state their sex, one that doesn't fails alone.</summary>
    private FileFaultException? NoSex()
    {
        if (survey.FirstSexless is not { } table || survey.StatedSexes.Count > 0)
            return null;
        if (table.Run.Block.Roles.SexKey is { } place)
            return SexCodesUnknown(table.Run, place);

        return query.Options.Sex is null ? SexNotStated(table) : null;
    }

    private static FileFaultException SexCodesUnknown(Run run, int sexKey)
    {
        var block = run.Block;
        var column = block.Roles.Keys[sexKey].Index;
        var reason = new FoundTableMessages.SexCodesUnknown(
            block.Roles.All[column].Description,
            [.. block.Profile[column].Texts.Take(SexCodesShown)],
            Remedies.ExampleSexCodes
        );
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason)
        {
            Sheet = block.Sheet.Name,
            Cells = [CellNames.Of(column, run.Rows[0].Row)],
        };
    }

    private static FileFaultException SexNotStated(Candidate table)
    {
        var reason = new FoundTableMessages.SexNotStated(
            table.Columns.Values.Description,
            Remedies.Sex(Sex.Male),
            Remedies.Sex(Sex.Female),
            Remedies.Sex(Sex.Both)
        );
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = table.Run.Block.Sheet.Name };
    }

    /// <summary>The user asked for one sex, and every table is of another.</summary>
    private FileFaultException? WrongSex()
    {
        if (query.Options.Sex is not { } asked || survey.StatedSexes.Count == 0 || survey.FirstSexless is not null)
            return null;
        if (survey.StatedSexes.Contains(asked) || (asked == Sex.Both && survey.HasTotal))
            return null;

        var reason = new FoundTableMessages.SexNotInFile(asked, survey.StatedSexes);
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason);
    }
}
