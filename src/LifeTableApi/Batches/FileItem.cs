using LifeTableApi.Calculations;
using LifeTableApi.FileInputs;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>
/// One table from a file. It becomes an ordinary request, and any fault in it is traced back to its cell.
/// </summary>
internal sealed class FileItem : BatchItem
{
    // Its rows are not measured, so chunks of these are bounded by their number.
    private const int NominalBytes = 1000;

    private readonly RequestBody template;
    private readonly FileEntry entry;

    /// <param name="template">The fields from the query.</param>
    public FileItem(RequestBody template, FileEntry entry)
    {
        this.template = template;
        this.entry = entry;
        Key = new RowKey(entry.Key);
        Sex = entry.Tables[0].Sex;
    }

    public override int Size => NominalBytes;

    public override async ValueTask<ResultBody> RunAsync(Operation operation, Workspace work)
    {
        var reading = new FileReading(work.Catalog.Builder);
        foreach (var table in entry.Tables)
            table.CheckNumbers(reading.Warnings);

        var request = entry.Fill(template, reading);

        ResultBody result;
        try
        {
            result = entry is JointEntry joint
                ? joint.Answer(template, work)
                : await operation.RunAsync(request, shapeFaults: [], work);
        }
        catch (ProblemException invalid) when (invalid.Faults.Count > 0)
        {
            throw InCells(invalid.Faults, reading);
        }

        if (entry.Tables is [var only] && result is LifeTableResult built)
            FileChecks.Check(only, built.Source, reading.Warnings);

        result.Read = Array.ConvertAll(reading.TablesUsed ?? entry.Tables, reading.Describe);
        if (reading.Warnings.Count == 0 && !result.Warnings.Any(reading.HasSettled))
            return result;

        var standing = result.Warnings.Where(warning => !reading.HasSettled(warning));
        return result with { Warnings = [.. work.Bodies(reading.Warnings), .. standing] };
    }

    protected override RequestBody RequestFor(Operation operation, Workspace work) =>
        entry.Fill(template, new FileReading(work.Catalog.Builder));

    private ProblemException InCells(IEnumerable<Fault> faults, FileReading reading)
    {
        List<Fault> located = [];
        List<string> cells = [];
        foreach (var fault in faults)
        {
            if (reading.CellOf(fault.Path) is { } cell)
            {
                located.Add(new Fault(fault.Path, new BatchMessages.InCell(cell, fault.Message)));
                cells.Add(cell);
            }
            else
            {
                located.Add(fault);
            }
        }
        return ProblemException.Invalid(located, cells, entry.Tables[0].Sheet);
    }
}
