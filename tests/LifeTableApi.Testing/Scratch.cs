namespace LifeTableApi.Testing;

/// <summary>A temporary folder, removed on disposal.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("lifetable-test-").FullName;

    /// <summary>The path for a SQLite database, which the service creates.</summary>
    public string Database => File("lifetables.db");

    public string ConnectionString => $"Data Source={Database}";

    /// <summary>A path in the folder. No file is made.</summary>
    public string File(string name) => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
