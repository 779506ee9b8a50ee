using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Uploads;

namespace LifeTableApi.FileInputs;

/// <summary>
/// One of an upload's two files. An option that names no part may have been meant for the other one, so if this file is
/// refused, it is opened again without the options that it has nothing for.
/// </summary>
internal sealed class PartFile(
    Spool spool,
    Measure measure,
    UploadOptions options,
    ScratchSpace scratch,
    CancellationToken cancellation
)
{
    private const string FilterPrefix = "filter.";

    // A file that these don't fit shows no ages at all, so dropping them can't change which numbers are read.
    private static readonly string[][] MayNotFit =
    [
        [],
        ["separator"],
        ["column.age"],
        ["separator", "column.age"],
    ];

    /// <summary>The options, and the columns among the keys, that it was opened without.</summary>
    public HashSet<string> LeftOut { get; private set; } = [];

    /// <summary>A measure to read in place of the part's own, from the columns that are headed for it.</summary>
    public Measure? Guest { get; init; }

    public DataFile OpenWithAllOptions() => Open(options.For(measure));

    public DataFile Open()
    {
        try
        {
            return OpenWithAllOptions();
        }
        catch (FileFaultException fault) when (fault.Code != FileFaultCode.FileTooLarge)
        {
            if (OpenWithFewerOptions(fault) is { } file)
                return file;
            throw;
        }
    }

    private DataFile Open(ReadOptions chosen) =>
        new(spool.OpenRead, Guest ?? measure, holdsOnlyThis: Guest is null, chosen, cancellation) { Scratch = scratch };

    private DataFile? OpenWithFewerOptions(FileFaultException refusal)
    {
        foreach (var unfit in MayNotFit)
        {
            var kept = options.SharedWith(measure);
            if (!unfit.All(kept.Remove))
                continue;

            try
            {
                LeftOut = [.. unfit, .. RemoveAbsentColumns(kept)];
                if (LeftOut.Count > 0)
                    return Open(options.For(measure, kept));
                if (refusal.Code != FileFaultCode.UnreadableFile)
                    return null;
            }
            catch (FileFaultException fault) when (fault.Code == FileFaultCode.UnreadableFile)
            {
                // Still no ages: more may have to go.
            }
        }
        return null;
    }

    /// <summary>Takes the keys and filters whose columns the file lacks out of the options, and returns them.</summary>
    private List<string> RemoveAbsentColumns(Dictionary<string, string> kept)
    {
        var read = options.For(measure, kept);
        var columns = new ColumnFinder(spool.OpenRead, read, cancellation);

        var filters = kept.Keys.Where(name => name.StartsWith(FilterPrefix, StringComparison.OrdinalIgnoreCase));
        var absent = filters.Where(name => !columns.Has(name[FilterPrefix.Length..])).ToList();
        foreach (var name in absent)
            kept.Remove(name);

        if (read.KeyColumns is not { } keys || !kept.Remove("keys"))
            return absent;

        var present = keys.Where(columns.Has).ToArray();
        if (present.Length > 0 || keys.Count == 0)
            kept["keys"] = string.Join(',', present);
        return [.. absent, .. keys.Except(present)];
    }
}
