namespace LifeTableApi.Tests;

/// <summary>One service for all the classes marked with this collection. They must store nothing.</summary>
[CollectionDefinition(nameof(SharedApi))]
public sealed class SharedApi : ICollectionFixture<Api>;
