using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Comparisons;

/// <summary>The two tables that were compared.</summary>
/// <param name="First">The first table of a comparison.</param>
/// <param name="Second">The second table of a comparison.</param>
internal sealed record ComparisonShare(TableOrigin First, TableOrigin Second) : MethodReport("arriaga");
