using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Reference;

/// <summary>The table that a reference stands for, and where it came from.</summary>
internal sealed record ResolvedTable(LifeTable Table, TableOrigin Origin);
