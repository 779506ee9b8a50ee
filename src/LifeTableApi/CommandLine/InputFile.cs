using LifeTableApi.Batches;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.CommandLine;

/// <summary>A file that a run reads.</summary>
/// <param name="Part">The part that it was named as, as in deaths=FILE; null if it was not.</param>
internal sealed record InputFile(string Path, Measure? Part)
{
    /// <summary>In place of a path: standard input, or standard output.</summary>
    public const string Standard = "-";

    // Even packed, a file of this size is read in less time than it takes to prepare for a long one.
    private const int SmallBytes = 256 << 10;

    public bool IsStandardInput => Path == Standard;

    /// <summary>False for a pipe, whose length is unknown.</summary>
    public bool IsSmall => !IsStandardInput && new FileInfo(Path) is { LinkTarget: null, Length: > 0 and < SmallBytes };

    public static List<InputFile> AllOf(IEnumerable<string> operands, BatchRoutes routes)
    {
        var parts = routes.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct().ToArray();
        var files = operands.Select(operand => Of(operand, parts)).ToList();

        if (files.Count == 0)
            throw new MisuseException(new RunMessages.NoFileGiven());
        if (files.Count(file => file.IsStandardInput) > 1)
            throw new MisuseException(new RunMessages.StandardInputTwice());

        var repeated = files.Where(file => file.Part is not null).CountBy(file => file.Part!.Value);
        foreach (var (part, _) in repeated.Where(times => times.Value > 1))
            throw new MisuseException(new RunMessages.PartGivenTwice(ReadOptions.NameOf(part)));

        return files;
    }

    public Stream Open()
    {
        try
        {
            return IsStandardInput
                ? Console.OpenStandardInput()
                : new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new MisuseException(new RunMessages.FileUnreadable(Path, fault.Message));
        }
    }

    /// <summary>A file that is really called deaths=x.csv stays that file.</summary>
    private static InputFile Of(string operand, Measure[] parts)
    {
        var file = new InputFile(operand, Part: null);
        if (!File.Exists(operand) && operand.Split('=', 2) is [var name, var path])
        {
            var names = Array.ConvertAll(parts, ReadOptions.NameOf);
            var place = Array.IndexOf(names, name);
            if (place < 0)
                throw new MisuseException(new RunMessages.NeitherFileNorPart(operand, names));

            file = new InputFile(path, parts[place]);
        }

        if (Directory.Exists(file.Path))
            throw new MisuseException(new RunMessages.FolderInPlaceOfFile(file.Path));
        if (!file.IsStandardInput && !File.Exists(file.Path))
            throw new MisuseException(new RunMessages.NoSuchFile(file.Path));
        return file;
    }
}
