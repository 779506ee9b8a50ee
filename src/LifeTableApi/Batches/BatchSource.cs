namespace LifeTableApi.Batches;

/// <param name="KeyNames">For the heading of a sheet. Called only then, since it may read the whole upload.</param>
internal sealed record BatchSource(
    IEnumerable<BatchItem> Items,
    Func<IEnumerable<string>> KeyNames,
    bool AreJoint = false
);
