using LifeTableApi.Domain.Models;
using LifeTableApi.Results;

namespace LifeTableApi.Features.WestLevels;

/// <summary>A West level's table is reported as the model table that it is.</summary>
/// <param name="Family">The family of model tables.</param>
/// <param name="Level">The Coale-Demeny level, given or found.</param>
internal sealed record WestLevelShare(ModelFamily Family, double Level) : MethodReport("from-model");
