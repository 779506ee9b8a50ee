using System.Runtime.InteropServices;

namespace LifeTableApi.CommandLine;

/// <summary>A run's output, which takes its name only once it is whole.</summary>
internal sealed class OutputFile : IDisposable
{
    // A chain of links longer than this is a loop.
    private const int MostLinks = 40;

    private static readonly PosixSignal[] Interruptions = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly FileInfo target;
    private readonly FileStream partial;
    private readonly PosixSignalRegistration[] cleanUps;

    /// <summary>Refuses to replace an input, and finds out before any work is done that it can write.</summary>
    public OutputFile(string path, IEnumerable<InputFile> inputs)
    {
        if (Directory.Exists(path))
            throw new MisuseException(new RunMessages.FolderInPlaceOfFile(path));

        var real = RealPath(path);
        if (inputs.Any(input => IsAt(input, real)))
            throw new MisuseException(new RunMessages.OutputIsInput(path));
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new MisuseException(new RunMessages.NoFolderForOutput(path));

        // The link of an open pipe, such as /dev/fd/63, leads to no file.
        target = new FileInfo(File.Exists(real) ? real : path);

        var folder = IsWrittenInPlace ? Path.GetTempPath() : target.DirectoryName!;
        var partialPath = Path.Combine(folder, $".lifetable-{Guid.NewGuid():N}.partial");
        cleanUps = Array.ConvertAll(Interruptions, DeleteOn);

        // Shared, so that it can be deleted while it is open.
        partial = new FileStream(partialPath, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);

        PosixSignalRegistration DeleteOn(PosixSignal signal) =>
            PosixSignalRegistration.Create(signal, _ => File.Delete(partialPath));
    }

    public Stream Stream => partial;

    /// <summary>A device or a pipe, which must never be replaced, looks like an empty file.</summary>
    private bool IsWrittenInPlace => target.Exists && (target.Length == 0 || target.LinkTarget is not null);

    public void Complete()
    {
        if (IsWrittenInPlace)
        {
            using var existing = new FileStream(target.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            partial.Position = 0;
            partial.CopyTo(existing);
            return;
        }

        partial.Dispose();
        if (target.Exists && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(partial.Name, target.UnixFileMode);
        File.Move(partial.Name, target.FullName, overwrite: true);
    }

    public void Dispose()
    {
        // First, since closing it can fail on a full disk.
        File.Delete(partial.Name);
        partial.Dispose();
        foreach (var cleanUp in cleanUps)
            cleanUp.Dispose();
    }

    private static bool IsAt(InputFile input, string realPath)
    {
        // Linux shows there the file that standard input comes from.
        var path = input.IsStandardInput ? "/dev/stdin" : input.Path;
        var letterCase = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return RealPath(path).Equals(realPath, letterCase);
    }

    /// <summary>With every link on the way followed.</summary>
    private static string RealPath(string path, int linksFollowed = 0)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;

        var folder = RealPath(parent, linksFollowed);
        var entry = new FileInfo(Path.Combine(folder, Path.GetFileName(full)));
        if (entry.LinkTarget is not { } link || linksFollowed == MostLinks)
            return entry.FullName;

        return RealPath(Path.Combine(folder, link), linksFollowed + 1);
    }
}
