namespace LifeTableApi.Browser.Tests;

/// <summary>The installed browser.</summary>
internal static class Chromium
{
    private static readonly string[] CommandNames = ["chromium", "chromium-browser"];

    /// <summary>One that CHROMIUM names is taken on trust, so that a wrong path fails and never skips.</summary>
    public static string? Executable { get; } = Environment.GetEnvironmentVariable("CHROMIUM") ?? FindOnPath();

    public static string? ReasonToSkip =>
        Executable is null ? "Needs Chromium: put chromium on PATH, or set CHROMIUM to its path." : null;

    private static string? FindOnPath()
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        var candidates = folders.SelectMany(folder => CommandNames.Select(name => Path.Combine(folder, name)));
        return candidates.FirstOrDefault(File.Exists);
    }
}
