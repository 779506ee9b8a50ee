using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>A request for each table of one measure, such as rates.</summary>
internal sealed class OneTableInput<TRequest>(Measure measure, Func<TRequest, RawTable, FileReading, TRequest> fill)
    : FileInput
    where TRequest : RequestBody
{
    public override IReadOnlyList<Measure> Measures => [measure];

    public override FoundTables Open(UploadedFiles files)
    {
        var file = files.Open(measure, holdsOnlyThis: true);
        return new FoundTables(file.Tables().Select(Entry), () => file.KeyNames);
    }

    private FileEntry Entry(RawTable table) =>
        new(table.Key, [table], (request, reading) => fill((TRequest)request, table, reading));
}
