using LifeTableApi.Calculations;
using LifeTableApi.FileInputs;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>A batch of the tables in one file, or in a pair of files.</summary>
internal static class FileSource
{
    public static BatchSource Open(UploadedFiles files, Operation operation, QueryFields query, BatchRoutes routes)
    {
        if (operation.FileInput is not { } input)
        {
            // Faults in the query come first, but for those of fields that any route would take from the file.
            RequireSoundQuery(operation, query, [.. routes.FileInputs.SelectMany(other => other.Fields)]);
            throw new ProblemException(
                ProblemCode.UnsupportedMediaType,
                new BatchMessages.RouteTakesNoFile(operation.Name)
            );
        }

        RequireSoundQuery(operation, query, input.Fields);
        var found = input.Open(files);
        return new BatchSource(found.Entries.Select(entry => new FileItem(query.Template, entry)), found.KeyNames);
    }

    /// <summary>An option that would fail every table fails the request instead.</summary>
    private static void RequireSoundQuery(Operation operation, QueryFields query, IReadOnlyList<string> fileFields)
    {
        var misplaced = query
            .Paths.Where(ComesFromFile)
            .Select(path => new Fault(path, new BatchMessages.FieldComesFromFile(path)));
        var broken = operation.FaultsOf(query.Template).Where(fault => !FileMayMend(fault.Path));

        List<Fault> faults = [.. misplaced, .. broken];
        if (faults.Count > 0)
            throw ProblemException.Invalid(faults);

        bool ComesFromFile(string path) => fileFields.Any(field => path == field || IsInside(path, field));

        // A file may state the sex, and brings with it any object that its fields are in.
        bool FileMayMend(string path) =>
            path == "sex" || ComesFromFile(path) || fileFields.Any(field => IsInside(field, path));
    }

    private static bool IsInside(string path, string parent) => path.StartsWith(parent + ".", StringComparison.Ordinal);
}
