using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.FileInputs;

internal static class FileFaults
{
    /// <summary>Reads one of two inputs, so that any fault says which of them it is in.</summary>
    public static T Naming<T>(Measure measure, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FileFaultException fault)
        {
            var reason = new CommonMessages.AboutPart(ReadOptions.NameOf(measure), fault.Reason);
            throw new FileFaultException(fault.Code, reason)
            {
                Sheet = fault.Sheet,
                Cells = fault.Cells,
                Suggestions = fault.Suggestions,
            };
        }
    }
}
