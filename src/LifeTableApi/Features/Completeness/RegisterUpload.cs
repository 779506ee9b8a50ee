using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Registers;

namespace LifeTableApi.Features.Completeness;

/// <summary>Finds the deaths and the censuses in an upload: in one file, or in parts named for them.</summary>
internal sealed class RegisterUpload(UploadedFiles files)
{
    public RegisterFiles Open() => files.IsOneFile ? OfOneFile() : OfParts();

    /// <summary>Null if no column is headed or named for it. Any other fault of the file is thrown.</summary>
    private DataFile? IfHeld(Measure measure, Func<DataFile> open)
    {
        try
        {
            return open();
        }
        catch (FileFaultException fault) when (DataFile.LacksMeasure(fault) && !files.Options.NamesColumnsOf(measure))
        {
            return null;
        }
    }

    private RegisterFiles OfOneFile()
    {
        var deaths = InOneFile(Measure.Deaths);
        var namesPopulation = files.Options.NamesColumnsOf(Measure.Population);
        var first = namesPopulation ? null : IfHeld(Measure.First, () => InOneFile(Measure.First));
        var second = namesPopulation ? null : IfHeld(Measure.Second, () => InOneFile(Measure.Second));

        // A second census with no first is refused for want of it.
        var censuses = first ?? (second is null ? Populations() : InOneFile(Measure.First));
        return new RegisterFiles(deaths, censuses) { Second = second, Migrants = Migrants() };
    }

    /// <summary>Two columns of numbers that nothing names are likelier two censuses than one.</summary>
    private DataFile Populations()
    {
        try
        {
            return InOneFile(Measure.Population);
        }
        catch (FileFaultException fault) when (DataFile.LacksMeasure(fault))
        {
            var unnamed = files.Outline().Columns.Where(column => column is { Role: ColumnRole.Values, Measure: null });
            if (unnamed.ToArray() is not [var earlier, var later])
                throw;

            var first = Remedy.InQuery("column.first", earlier.Letter);
            var second = Remedy.InQuery("column.second", later.Letter);
            throw new FileFaultException(fault.Code, new CompletenessInputMessages.CensusesUnnamed(first, second))
            {
                Sheet = fault.Sheet,
                Suggestions =
                [
                    [first, second],
                ],
            };
        }
    }

    /// <summary>A measure with a sheet or cells of its own needs no heading.</summary>
    private DataFile InOneFile(Measure measure) =>
        files.Open(measure, holdsOnlyThis: files.Options.SetApart(measure, Measure.Other));

    private RegisterFiles OfParts()
    {
        var census = files.HasPart(Measure.Population) ? Measure.Population : Measure.First;
        var hasSecond = census == Measure.First && files.HasPart(Measure.Second);

        var parts = hasSecond
            ? files.OpenParts(Measure.Deaths, census, Measure.Second)
            : files.OpenParts(Measure.Deaths, census);
        return new RegisterFiles(deaths: parts[0], censuses: parts[1])
        {
            Second = parts.ElementAtOrDefault(2),
            Migrants = Migrants(),
        };
    }

    private DataFile? Migrants() =>
        IfHeld(Measure.NetMigration, () => files.OpenBeside(Measure.Deaths, Measure.NetMigration));
}
