using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Answers;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Uploads;

namespace LifeTableApi.FileInputs;

/// <summary>An upload, to be opened for the measures that a calculation wants.</summary>
internal sealed class UploadedFiles(Upload upload, UploadOptions options, CancellationToken cancellation)
{
    public UploadOptions Options => options;

    public bool IsOneFile => upload.IsOneFile;

    /// <param name="holdsOnlyThis">Whether a column whose heading names no measure can be taken for this one.</param>
    public DataFile Open(Measure measure, bool holdsOnlyThis) => Open(upload.OnlyPart(), measure, holdsOnlyThis);

    /// <summary>A file that holds only this measure, and states no sex.</summary>
    public DataFile Open(Measure measure, Sex sex) =>
        new(
            upload.OnlyPart().OpenRead,
            measure,
            holdsOnlyThis: true,
            options.For(measure) with
            {
                Sex = sex,
            },
            cancellation
        )
        {
            Scratch = upload.Scratch,
        };

    public AnswerFile Open(Question question) =>
        new(upload.OnlyPart().OpenRead, question, options.Common, cancellation) { Scratch = upload.Scratch };

    /// <summary>From one file that has both measures, or from a part named after each.</summary>
    public FilePair OpenPair(Measure first, Measure second)
    {
        if (!upload.IsOneFile)
            return OpenParts(first, second);

        var eachHasItsCells = options.SetApart(first, second);
        return new FilePair(Open(first, eachHasItsCells), Open(second, eachHasItsCells));
    }

    private FilePair OpenParts(Measure first, Measure second)
    {
        var firstPart = PartOf(first);
        var secondPart = PartOf(second);
        var firstFile = FileFaults.Naming(first, firstPart.Open);
        var secondFile = FileFaults.Naming(second, secondPart.Open);

        // An option that fits neither part is a mistake, to be refused.
        if (firstPart.LeftOut.Overlaps(secondPart.LeftOut))
            firstFile = FileFaults.Naming(first, firstPart.OpenWithAllOptions);

        return new FilePair(firstFile, secondFile);
    }

    private PartFile PartOf(Measure measure) =>
        new(upload.Part(ReadOptions.NameOf(measure)), measure, options, upload.Scratch, cancellation);

    private DataFile Open(Spool spool, Measure measure, bool holdsOnlyThis) =>
        new(spool.OpenRead, measure, holdsOnlyThis, options.For(measure), cancellation) { Scratch = upload.Scratch };
}
