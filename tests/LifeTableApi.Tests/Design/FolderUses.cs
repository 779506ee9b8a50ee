using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace LifeTableApi.Tests.Design;

/// <summary>One folder's use of another. A folder is known by its namespace.</summary>
/// <param name="Where">A type or a file that shows it.</param>
internal sealed record FolderUse(string From, string To, string Where)
{
    /// <summary>Whether one of the two folders is inside the other.</summary>
    public bool IsWithinOneBranch =>
        From.StartsWith(To + ".", StringComparison.Ordinal) || To.StartsWith(From + ".", StringComparison.Ordinal);

    public override string ToString() => $"{From} uses {To}, in {Where}";
}

/// <summary>Finds which folders of a project use which.</summary>
internal static partial class FolderUses
{
    /// <param name="project">Its name, which is also that of its assembly and of its root namespace.</param>
    public static FolderUse[] In(string project)
    {
        var folders = SourceFiles(project).Select(file => FolderOf(file, project)).ToHashSet();
        var uses = InAssembly(project).Concat(InSources(project));
        return [.. uses.Where(use => use.From != use.To && folders.Contains(use.From) && folders.Contains(use.To))];
    }

    /// <summary>The files whose namespace is not their folder's. Program.cs has none.</summary>
    public static IEnumerable<string> MisplacedFiles(string project) =>
        SourceFiles(project).Where(file => Path.GetFileName(file) != "Program.cs" && !DeclaresItsFolder(file, project));

    /// <summary>The types that the compiled code touches, in lambdas and async methods too.</summary>
    private static IEnumerable<FolderUse> InAssembly(string project)
    {
        var architecture = new ArchLoader().LoadAssembly(System.Reflection.Assembly.Load(project)).Build();
        foreach (var type in architecture.Types)
        {
            // A generic parameter is in no namespace.
            foreach (
                var used in type.Dependencies.Select(dependency => dependency.Target.Namespace).OfType<Namespace>()
            )
            {
                yield return new FolderUse(type.Namespace.FullName, used.FullName, type.Name);
            }
        }
    }

    /// <summary>ArchUnitNET sees neither constants nor async iterators, but their using directives show.</summary>
    private static IEnumerable<FolderUse> InSources(string project)
    {
        foreach (var file in SourceFiles(project))
        {
            foreach (Match directive in UsingDirective().Matches(File.ReadAllText(file)))
            {
                yield return new FolderUse(
                    FolderOf(file, project),
                    directive.Groups["name"].Value,
                    Path.GetFileName(file)
                );
            }
        }
    }

    private static bool DeclaresItsFolder(string file, string project) =>
        File.ReadLines(file).Contains($"namespace {FolderOf(file, project)};");

    private static IEnumerable<string> SourceFiles(string project)
    {
        var root = RootOf(project);
        var buildOutput = Path.Combine(root, "obj") + Path.DirectorySeparatorChar;
        var files = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories);
        return files.Where(file => !file.StartsWith(buildOutput, StringComparison.Ordinal));
    }

    private static string FolderOf(string file, string project)
    {
        var steps = Path.GetRelativePath(RootOf(project), file).Split(Path.DirectorySeparatorChar);
        return string.Join('.', [project, .. steps[..^1]]);
    }

    private static string RootOf(string project) => Repository.PathOf(Path.Combine("src", project));

    [GeneratedRegex(@"^using (?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex UsingDirective();
}
