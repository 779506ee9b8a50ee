using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Reading;

/// <summary>
/// The tables of one measure in a file. Opening reads it through, so that what is wrong with the file as a whole is
/// known before any table is built, and so that a file with each table in one piece can then be streamed.
/// </summary>
public sealed class DataFile
{
    private const int SkippedSheetsShown = 10;

    private readonly TableQuery query;
    private readonly RunReader runs;
    private readonly FileSurvey survey;
    private readonly Warning[] warnings;

    /// <param name="open">Gives a new seekable stream over the file.</param>
    /// <param name="holdsOnlyThis">Whether numbers that the file leaves unnamed can be taken for the measure.</param>
    public DataFile(
        Func<Stream> open,
        Measure measure,
        bool holdsOnlyThis,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        query = new TableQuery(measure, holdsOnlyThis, options);
        runs = new RunReader(open, options, cancellation);
        survey = Surveyor.Survey(runs.Skim(), query);
        if (new SurveyFaults(survey, query).First(runs.SheetsWithData) is { } fault)
            throw fault;

        // Where the file holds other measures too, their sheets are no surprise.
        warnings = holdsOnlyThis ? SkippedSheetWarnings() : [];
    }

    /// <summary>For an unsorted file, and for tables that wait for others.</summary>
    public ScratchSpace Scratch { get; init; } = ScratchSpace.None;

    public Measure Measure => query.Measure;

    public IEnumerable<string> KeyNames => Keys.Select(key => key.Name);

    internal IReadOnlyList<KeySurvey> Keys => survey.Keys;

    /// <summary>Whether a file was refused only because none of its columns is known to hold the measure.</summary>
    public static bool LacksMeasure(FileFaultException fault) =>
        fault.Reason.Message is FoundTableMessages.NoValueColumn or FoundTableMessages.OtherColumnsOnly;

    /// <summary>In the order of their first rows.</summary>
    public IEnumerable<RawTable> Tables()
    {
        var finder = new TableFinder(survey, query) { Scratch = Scratch };
        foreach (var table in finder.Tables(runs.Read()))
            yield return new RawTable(table, query.Options, warnings);
    }

    private Warning[] SkippedSheetWarnings()
    {
        // The notes in a workbook of our own are meant to be skipped.
        var skipped = runs
            .SheetsWithData.Select(sheet => sheet.Name)
            .Except(survey.SheetsWithTables)
            .Except(Labels.NotesSheetNames)
            .Take(SkippedSheetsShown)
            .ToArray();
        if (skipped.Length == 0)
            return [];

        var message = new ReadingMessages.SheetsSkipped(query.MeasureName, skipped);
        return [new Warning(WarningCode.SheetSkipped, Age: null, message)];
    }
}
