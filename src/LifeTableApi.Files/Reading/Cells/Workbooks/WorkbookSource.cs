using System.IO.Compression;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>The sheets of a workbook of any format, as someone who opens it sees them.</summary>
internal sealed class WorkbookSource(Func<Stream, Book> read, ReadOptions options) : ICellSource
{
    private const int HiddenSheetsShown = 10;

    private static readonly Message Unreadable = new CellMessages.WorkbookUnreadable();

    public IEnumerable<Sheet> Sheets(Stream stream) => Shown(() => read(stream), options);

    /// <summary>Null for an archive that is no workbook.</summary>
    public static IEnumerable<Sheet>? SheetsOfPackage(ZipArchive archive, ReadOptions options)
    {
        var isXlsx = XlsxBook.Recognises(archive);
        if (!isXlsx && !OdsBook.Recognises(archive))
            return null;

        CheckSize(archive.UnpackedMegabytes());
        return Shown(() => isXlsx ? XlsxBook.Sheets(archive) : OdsBook.Sheets(archive), options);
    }

    public static void CheckSize(double megabytes)
    {
        if (megabytes > FileLimits.UnpackedWorkbookMegabytes)
            throw Damage.TooLarge(new CellMessages.WorkbookTooLarge(megabytes, FileLimits.UnpackedWorkbookMegabytes));
    }

    private static IEnumerable<Sheet> Shown(Func<Book> open, ReadOptions options)
    {
        var book = Damage.Guard(open, Unreadable);

        // A sheet that the user names is read, hidden or not, and the others are no surprise.
        var readsHidden = options.Sheet is not null;
        var warnings = readsHidden ? [] : WarningsOf(book.HiddenNames);
        foreach (var sheet in Damage.GuardEach(book.Sheets, Unreadable))
        {
            if (sheet.IsHidden && !readsHidden)
                continue;

            List<int> hiddenHeaders = [];
            var rows = HiddenHeadings.Without(Damage.GuardEach(sheet.Rows, Unreadable), hiddenHeaders);
            yield return new Sheet(sheet.Name, rows) { Warnings = warnings, HiddenHeaderRows = hiddenHeaders };
        }
    }

    private static Warning[] WarningsOf(IReadOnlyList<string> hidden)
    {
        if (hidden.Count == 0)
            return [];

        var remedy = Remedy.InQuery("sheet", hidden[0]);
        var message = new CellMessages.HiddenSheetsSkipped([.. hidden.Take(HiddenSheetsShown)], remedy);
        return [new Warning(WarningCode.SheetSkipped, Age: null, message)];
    }
}
