using LifeTableApi.Calculations;
using LifeTableApi.FileInputs;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>The route table, as batches need it.</summary>
internal sealed class BatchRoutes(IReadOnlyList<Operation> operations)
{
    /// <summary>The batch route that stands for whichever calculation suits the file.</summary>
    public const string AnyTables = "tables";

    public IReadOnlyList<Operation> All => operations;

    public string[] Names => [.. operations.Select(operation => operation.Name), AnyTables];

    public IEnumerable<FileInput> FileInputs => operations.Select(operation => operation.FileInput).OfType<FileInput>();

    public IReadOnlyList<PartPair> Pairs { get; } = [.. PairsOf(operations)];

    public Operation Named(string name)
    {
        var found = operations.FirstOrDefault(operation => operation.Name == name);
        return found
            ?? throw new ProblemException(ProblemCode.NotFound, new BatchMessages.NoSuchRoute(Excerpt.Of(name), Names));
    }

    private static IEnumerable<PartPair> PairsOf(IEnumerable<Operation> operations)
    {
        foreach (var operation in operations)
        {
            if (operation.FileInput?.Pair is { } pair)
                yield return new PartPair(operation.Name, pair.First, pair.Second);
        }
    }

    public bool IsHeavy(string route) => route != AnyTables && Named(route).IsHeavy;
}
