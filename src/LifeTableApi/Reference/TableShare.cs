using LifeTableApi.Results;

namespace LifeTableApi.Reference;

/// <summary>The method of a calculation whose only choice is the table that it started from.</summary>
/// <param name="Table">The table that was used.</param>
internal sealed record TableShare(string Name, TableOrigin Table) : MethodReport(Name);
