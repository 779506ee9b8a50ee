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
        {
            var parts = OpenParts(first, second);
            return new FilePair(parts[0], parts[1]);
        }

        var eachHasItsCells = options.SetApart(first, second);
        return new FilePair(Open(first, eachHasItsCells), Open(second, eachHasItsCells));
    }

    public FileOutline Outline() => new Outliner(upload.OnlyPart().OpenRead, options.Common, cancellation).OfFile();

    public bool HasPart(Measure measure) => upload.Find(ReadOptions.NameOf(measure)) is not null;

    /// <summary>A part named after each measure. The form may have no other.</summary>
    public DataFile[] OpenParts(params Measure[] measures)
    {
        upload.RequireParts(Array.ConvertAll(measures, ReadOptions.NameOf));
        var parts = Array.ConvertAll(measures, PartOf);
        DataFile[] files = [.. measures.Zip(parts, (measure, part) => FileFaults.Naming(measure, part.Open))];

        // An option that fits no part is a mistake, to be refused.
        if (parts[0].LeftOut.Any(option => parts.All(part => part.LeftOut.Contains(option))))
            files[0] = FileFaults.Naming(measures[0], parts[0].OpenWithAllOptions);

        return files;
    }

    /// <summary>A measure that has no part of its own, and is read from the cells of another's.</summary>
    public DataFile OpenBeside(Measure host, Measure measure) =>
        new PartFile(upload.Find(ReadOptions.NameOf(host))!, host, options, upload.Scratch, cancellation)
        {
            Guest = measure,
        }.Open();

    private PartFile PartOf(Measure measure) =>
        new(upload.Part(ReadOptions.NameOf(measure)), measure, options, upload.Scratch, cancellation);

    private DataFile Open(Spool spool, Measure measure, bool holdsOnlyThis) =>
        new(spool.OpenRead, measure, holdsOnlyThis, options.For(measure), cancellation) { Scratch = upload.Scratch };
}
