using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.FileInputs;

/// <summary>A request for each life table of a file, from any column that gives a whole table.</summary>
/// <param name="fill">Is given the table's sex, if the file or the query states it, and the table.</param>
internal sealed class WholeTableInput<TRequest>(Func<TRequest, Sex?, TableReference, TRequest> fill) : FileInput
    where TRequest : RequestBody
{
    private readonly Measure[] byPreference = [Measure.Lx, Measure.Qx, Measure.Mx];

    public override FoundTables Open(UploadedFiles files)
    {
        var file = OpenBestMeasure(files);
        return new FoundTables(file.Tables().Select(Entry), () => file.KeyNames);
    }

    /// <summary>The measure whose columns the query names, or else the first that the file's headings name.</summary>
    private DataFile OpenBestMeasure(UploadedFiles files)
    {
        foreach (var measure in byPreference)
        {
            if (files.Options.NamesColumnsOf(measure))
                return files.Open(measure, holdsOnlyThis: true);
        }

        foreach (var measure in byPreference[..^1])
        {
            try
            {
                return files.Open(measure, holdsOnlyThis: false);
            }
            catch (FileFaultException fault) when (fault.Code == FileFaultCode.AmbiguousFile)
            {
                // Not there, or not usable: the last measure's error will list the columns.
            }
        }
        return files.Open(byPreference[^1], holdsOnlyThis: false);
    }

    private FileEntry Entry(RawTable table) =>
        new(table.Key, [table], (request, reading) =>
            fill((TRequest)request, table.Sex, reading.ReadWholeTable(table))
        );
}
