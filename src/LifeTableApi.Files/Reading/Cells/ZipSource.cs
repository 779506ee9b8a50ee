using System.IO.Compression;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Cells.Workbooks;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>A zip archive: a workbook, or data files, whose sheets are named after them if there are several.</summary>
internal sealed partial class ZipSource(CellFormats formats, ReadOptions options) : ICellSource
{
    private const int SkippedEntriesShown = 10;

    // By the entry's place among the data files.
    private readonly Dictionary<int, ICellSource> sources = [];

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        using var archive = Zip.Open(stream);
        var sheets = WorkbookSource.SheetsOfPackage(archive, options) ?? SheetsOfFiles(archive);
        foreach (var sheet in sheets)
            yield return sheet;
    }

    private IEnumerable<Sheet> SheetsOfFiles(ZipArchive archive)
    {
        formats.CountUnpacked(archive.UnpackedMegabytes());

        var files = archive.Entries.Where(entry => !SystemEntry().IsMatch(Zip.PathOf(entry))).ToList();
        var data = DataAmong(files);
        var warnings = WarningsOf([.. files.Except(data)]);
        var names = NamesOf(data);
        foreach (var (place, entry) in data.Index())
        {
            using var content = entry.Content();
            foreach (var sheet in SheetsOf(content, place))
            {
                var name = Joined(names[place], sheet.Name, data.Count);
                yield return sheet with
                {
                    Name = name,
                    Warnings = [.. warnings, .. sheet.Warnings],
                };
            }
        }
    }

    private IEnumerable<Sheet> SheetsOf(Stream content, int place)
    {
        if (!sources.TryGetValue(place, out var source))
        {
            source = formats.Recognise(content);
            sources[place] = source;
        }

        content.Position = 0;
        return source.Sheets(content);
    }

    private List<ZipArchiveEntry> DataAmong(List<ZipArchiveEntry> files)
    {
        if (files.Any(entry => entry.IsEncrypted))
            throw Damage.Unreadable(new CellMessages.ArchiveEncrypted());

        var candidates = files.FindAll(entry => !DocumentExtension().IsMatch(entry.Name));
        var data = candidates.FindAll(entry => candidates.Count == 1 || !IsNotes(entry));
        if (data.Count == 0)
            throw Damage.Unreadable(new CellMessages.ArchiveHasNoData());

        return data;
    }

    private bool IsNotes(ZipArchiveEntry entry)
    {
        var name = Folding.Fold(Path.GetFileNameWithoutExtension(entry.Name));
        var isChosen = options.Sheet is { } chosen && Folding.Fold(chosen) == name;
        return !isChosen && (NotesName().IsMatch(name) || CompanionExtension().IsMatch(entry.Name));
    }

    private static Warning[] WarningsOf(ZipArchiveEntry[] skipped)
    {
        if (skipped.Length == 0)
            return [];

        var names = skipped.Take(SkippedEntriesShown).Select(entry => entry.Name);
        return [new Warning(WarningCode.SheetSkipped, Age: null, new CellMessages.EntriesSkipped([.. names]))];
    }

    /// <summary>Without folders and extensions, unless those tell the files apart.</summary>
    private static string[] NamesOf(List<ZipArchiveEntry> data)
    {
        var stems = data.Select(entry => Path.GetFileNameWithoutExtension(Zip.PathOf(entry))).ToArray();
        return stems.Distinct().Count() == stems.Length ? stems : [.. data.Select(Zip.PathOf)];
    }

    private static string? Joined(string file, string? sheet, int dataFiles)
    {
        if (dataFiles == 1)
            return sheet;

        return sheet is null ? file : $"{file}/{sheet}";
    }

    /// <summary>Folders, and what operating systems and office programs leave in them.</summary>
    [GeneratedRegex(@"/$|^$|(^|/)(__MACOSX/|\.[^/.]|~\$|thumbs\.db$|desktop\.ini$)", RegexOptions.IgnoreCase)]
    private static partial Regex SystemEntry();

    [GeneratedRegex(
        @"\.(pdf|docx?|odt|rtf|pptx?|md|png|jpe?g|gif|svg|xsd|css|js|r|py|do|sas|sps|ya?ml|url)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DocumentExtension();

    /// <summary>Beside other files, these describe the data, or repeat them for a statistical program.</summary>
    [GeneratedRegex(@"\.(xml|html?|dta|sav|rds|rdata|dbf|parquet)$", RegexOptions.IgnoreCase)]
    private static partial Regex CompanionExtension();

    [GeneratedRegex(
        """
            read.?me | l[eé]e.?me | leia.?me | lisez.?moi | lies.?mich | leggimi
            | meta.?(dat|dad|donn) | licen[csz] | codebook | di[cz]+t?ion+a[ri] | datapackage
            | ^not[ae]s?$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NotesName();
}
