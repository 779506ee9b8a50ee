using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.FileInputs;

/// <summary>The faults of a table of counts that has no partner.</summary>
internal static class Unpaired
{
    public static FileFaultException Lacking(Measure missing, RawTable lone)
    {
        var message = new FileInputMessages.TableUnpaired(
            Missing: ReadOptions.NameOf(missing),
            Found: ReadOptions.NameOf(lone.Measure),
            lone.ValueColumn,
            lone.FirstRow,
            lone.LastRow
        );
        return Fault(message, lone);
    }

    public static FileFaultException OfUnknownSex(RawTable deaths) =>
        Fault(new FileInputMessages.DeathsOfUnknownSex(deaths.ValueColumn, deaths.FirstRow, deaths.LastRow), deaths);

    private static FileFaultException Fault(Message reason, RawTable lone) =>
        new(FileFaultCode.UnpairedTable, reason) { Sheet = lone.Sheet };
}
