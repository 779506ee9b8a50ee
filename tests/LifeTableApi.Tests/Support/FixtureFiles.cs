namespace LifeTableApi.Tests;

/// <summary>The files of Fixtures/, which its README describes.</summary>
internal static class FixtureFiles
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Fixtures");

    public static string PathOf(string name) => Path.Combine(Folder, name);

    public static IEnumerable<string> NamesLike(string pattern) =>
        new DirectoryInfo(Folder).GetFiles(pattern).Select(file => file.Name);
}
