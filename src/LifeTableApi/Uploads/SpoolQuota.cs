namespace LifeTableApi.Uploads;

/// <summary>
/// The bytes that all spools together may hold. They are unlinked, so a limit on their folder's size misses them.
/// </summary>
internal sealed class SpoolQuota(long megabytes)
{
    private readonly Lock counting = new();
    private long used;

    public long Megabytes => megabytes;

    public long Bytes => megabytes << 20;

    public bool TryTake(long bytes)
    {
        lock (counting)
        {
            if (used + bytes > Bytes)
                return false;

            used += bytes;
            return true;
        }
    }

    public void GiveBack(long bytes)
    {
        lock (counting)
            used -= bytes;
    }
}
