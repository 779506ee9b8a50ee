namespace LifeTableApi.Hosting;

/// <summary>Endpoint metadata, for a route that is not guarded as the setting Auth:RequireForAll says.</summary>
internal sealed record Access(bool IsWrite)
{
    /// <summary>The route changes stored data, and always asks for credentials.</summary>
    public static Access Writes { get; } = new(IsWrite: true);

    /// <summary>The route never asks for credentials.</summary>
    public static Access Open { get; } = new(IsWrite: false);
}
