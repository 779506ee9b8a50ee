using LifeTableApi.Problems;

namespace LifeTableApi.Uploads;

/// <summary>What one request has taken of the quota, which tells whether trying again could help it.</summary>
internal sealed class SpoolShare(SpoolQuota quota)
{
    private long taken;

    public static SpoolShare Of(HttpContext http) => http.RequestServices.GetRequiredService<SpoolShare>();

    public void Take(long bytes)
    {
        if (Interlocked.Read(ref taken) + bytes > quota.Bytes)
            throw new ProblemException(ProblemCode.RequestTooLarge, new UploadMessages.BeyondQuota(quota.Megabytes));
        if (!quota.TryTake(bytes))
            throw new ProblemException(ProblemCode.TooManyRequests, new UploadMessages.QuotaInUse(quota.Megabytes));

        Interlocked.Add(ref taken, bytes);
    }

    public void GiveBack(long bytes)
    {
        Interlocked.Add(ref taken, -bytes);
        quota.GiveBack(bytes);
    }
}
