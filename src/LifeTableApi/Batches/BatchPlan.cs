using LifeTableApi.Calculations;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>An upload that has been opened for one calculation.</summary>
internal sealed record BatchPlan(Operation Operation, BatchQuery Query, BatchSource Source)
{
    /// <summary>A table that was fitted with others has no request of its own.</summary>
    public bool Echoes => Query.WantsEcho && !Source.AreJoint;

    /// <summary>Joint entries are answered a table at a time, which the file's keys alone tell apart.</summary>
    public Presentation Presentation =>
        Source.AreJoint ? Operation.Presentation with { Keys = [] } : Operation.Presentation;
}
