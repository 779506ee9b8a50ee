using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Uploads;

namespace LifeTableApi.FileInputs;

/// <summary>An upload, to be opened for the measures that a calculation wants.</summary>
internal sealed class UploadedFiles(Upload upload, ReadingOptions options, CancellationToken cancellation)
{
    public ReadingOptions Options => options;

    public bool IsOneFile => upload.IsOneFile;

    /// <param name="holdsOnlyThis">Whether a column whose heading names no measure can be taken for this one.</param>
    public DataFile Open(Measure measure, bool holdsOnlyThis) => Open(upload.OnlyPart(), measure, holdsOnlyThis);

    /// <summary>From one file that has both measures, or from a part named after each.</summary>
    public FilePair OpenPair(Measure first, Measure second)
    {
        if (!upload.IsOneFile)
            return new FilePair(OpenPart(first), OpenPart(second));

        var eachHasItsSheet = options.For(first).Sheet != options.For(second).Sheet;
        return new FilePair(Open(first, eachHasItsSheet), Open(second, eachHasItsSheet));
    }

    private DataFile OpenPart(Measure measure)
    {
        var part = upload.Part(ReadOptions.NameOf(measure));
        return FileFaults.Naming(measure, () => Open(part, measure, holdsOnlyThis: true));
    }

    private DataFile Open(Spool spool, Measure measure, bool holdsOnlyThis) =>
        new(spool.OpenRead, measure, holdsOnlyThis, options.For(measure), cancellation);
}
