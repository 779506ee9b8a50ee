using LifeTableApi.Calculations;
using LifeTableApi.FileInputs;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>A batch of the tables in one file, or in a pair of files.</summary>
internal static class FileSource
{
    /// <summary>Refuses a route that takes only NDJSON.</summary>
    public static FileInput RequireInputOf(Operation operation)
    {
        if (operation.FileInput is { } input)
            return input;

        var reason = new BatchMessages.RouteTakesNoFile(operation.Name);
        throw new ProblemException(ProblemCode.UnsupportedMediaType, reason);
    }

    public static BatchSource Open(UploadedFiles files, Operation operation, QueryFields query)
    {
        var input = RequireInputOf(operation);
        RequireSoundQuery(operation, query, input);
        var found = input.Open(files);
        return new BatchSource(
            found.Entries.Select(entry => new FileItem(query.Template, entry)),
            found.KeyNames,
            found.AreJoint
        );
    }

    /// <summary>An option that would fail every table fails the request instead.</summary>
    private static void RequireSoundQuery(Operation operation, QueryFields query, FileInput input)
    {
        var fileFields = input.Fields;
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
            path == "sex"
            || input.MayGive.Contains(path)
            || ComesFromFile(path)
            || fileFields.Any(field => IsInside(field, path));
    }

    private static bool IsInside(string path, string parent) => path.StartsWith(parent + ".", StringComparison.Ordinal);
}
