using LifeTableApi.Calculations;

namespace LifeTableApi.Batches;

/// <summary>An upload that has been opened for one calculation.</summary>
internal sealed record BatchPlan(Operation Operation, BatchQuery Query, BatchSource Source);
