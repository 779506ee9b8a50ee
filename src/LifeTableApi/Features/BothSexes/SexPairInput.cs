using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.BothSexes;

/// <summary>A request for each male and female table of a file that have the same keys.</summary>
internal sealed class SexPairInput : FileInput
{
    private static readonly string[] ColumnsFromCells = ["age", "lx", "qx", "mx", "ax"];

    public override FoundTables Open(UploadedFiles files)
    {
        var singles = new WholeTableInput<SexPairRequest>(FillOneSex) { Fields = Fields }.Open(files);
        return singles with { Entries = Pairs(singles.Entries) };
    }

    private static SexPairRequest FillOneSex(SexPairRequest request, Sex? sex, TableReference table) =>
        sex == Sex.Male ? request with { Male = table } : request with { Female = table };

    private static Sex? SexOf(FileEntry entry) => entry.Tables[0].Sex;

    /// <summary>
    /// Each table waits for its partner. One of both sexes is reported only if its keys have no pair.
    /// </summary>
    private static IEnumerable<FileEntry> Pairs(IEnumerable<FileEntry> singles)
    {
        OrderedDictionary<string, FileEntry> waiting = [];
        OrderedDictionary<string, FileEntry> ofBothSexes = [];
        HashSet<string> keysWithOneSex = [];
        foreach (var entry in singles)
        {
            var key = JsonSerializer.Serialize(entry.Key);
            if (SexOf(entry) is not (Sex.Male or Sex.Female))
            {
                ofBothSexes[key] = entry;
                continue;
            }

            keysWithOneSex.Add(key);
            if (!waiting.Remove(key, out var earlier))
            {
                waiting[key] = entry;
            }
            else if (SexOf(earlier) == SexOf(entry))
            {
                waiting[key] = entry;
                yield return Unpaired(earlier);
            }
            else
            {
                yield return SexOf(entry) == Sex.Male ? Paired(entry, earlier) : Paired(earlier, entry);
            }
        }

        var alone = ofBothSexes.Where(pair => !keysWithOneSex.Contains(pair.Key));
        foreach (var (_, entry) in waiting.Concat(alone))
            yield return Unpaired(entry);
    }

    private static FileEntry Paired(FileEntry male, FileEntry female)
    {
        return new FileEntry(male.Key, [.. male.Tables, .. female.Tables], Fill);

        RequestBody Fill(RequestBody request, FileReading reading)
        {
            // Both tables have columns of the same names, and the first trace that fits a fault's path is used.
            foreach (var column in ColumnsFromCells)
                reading.Trace($"female.{column}", index => FemaleCell($"{column}[{index}]"));

            return female.Fill(male.Fill(request, reading), reading);

            string? FemaleCell(string path)
            {
                var ofFemale = new FileReading(reading.Builder);
                female.Fill(request, ofFemale);
                return ofFemale.CellOf(path);
            }
        }
    }

    /// <summary>It fails when it is filled, so that it fails alone.</summary>
    private static FileEntry Unpaired(FileEntry lone)
    {
        var table = lone.Tables[0];
        var message = new BothSexesMessages.TableHasNoPartner(table.ValueColumn, table.FirstRow, table.LastRow);
        var fault = new FileFaultException(FileFaultCode.UnpairedTable, message) { Sheet = table.Sheet };
        return lone with { Fill = (_, _) => throw fault };
    }
}
