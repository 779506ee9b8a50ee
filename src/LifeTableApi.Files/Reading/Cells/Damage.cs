using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>A damaged file can raise almost any exception in a parser, and all mean the same to the user.</summary>
internal static class Damage
{
    public static FileFaultException Unreadable(Text reason) => new(FileFaultCode.UnreadableFile, reason);

    public static FileFaultException TooLarge(Text reason, string? sheet = null) =>
        new(FileFaultCode.FileTooLarge, reason) { Sheet = sheet };

    public static bool MayCause(Exception fault) => fault is not (FileFaultException or OperationCanceledException);

    public static T Guard<T>(Func<T> read, Message reason)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (MayCause(fault))
        {
            throw Unreadable(reason);
        }
    }

    public static IEnumerable<T> GuardEach<T>(IEnumerable<T> items, Message reason)
    {
        using var unread = items.GetEnumerator();
        Func<bool> readNext = unread.MoveNext;
        while (Guard(readNext, reason))
            yield return unread.Current;
    }
}
