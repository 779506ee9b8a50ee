namespace LifeTableApi.Hosting;

/// <summary>The settings under Limits, for one replica.</summary>
internal sealed record LimitSettings
{
    /// <summary>For each client address.</summary>
    public int RequestsPerMinute { get; init; } = 12_000_000;

    public int ConcurrentRequests { get; init; } = 4096;

    public int ConcurrentBatches { get; init; } = 16;

    public int UploadMegabytes { get; init; } = 2048;

    /// <summary>
    /// For all temporary files together. By default, room for the largest upload and to sort it.
    /// </summary>
    public int? SpoolMegabytes { get; init; }

    /// <summary>How long a request waits for memory before it is refused.</summary>
    public int MemoryWaitSeconds { get; init; } = 5;

    /// <summary>How long a client may leave a long answer unread before it is dropped.</summary>
    public int StalledClientSeconds { get; init; } = 20;

    public static LimitSettings From(IConfiguration settings)
    {
        var section = settings.GetSection("Limits");
        var limits = section.Get<LimitSettings>(binder => binder.ErrorOnUnknownConfiguration = true) ?? new();

        int[] all =
        [
            limits.RequestsPerMinute,
            limits.ConcurrentRequests,
            limits.ConcurrentBatches,
            limits.UploadMegabytes,
            limits.SpoolMegabytes ?? limits.UploadMegabytes,
            limits.MemoryWaitSeconds,
            limits.StalledClientSeconds,
        ];
        if (all.Min() <= 0)
            throw new InvalidOperationException("Every setting under Limits must be above 0.");
        return limits;
    }
}
