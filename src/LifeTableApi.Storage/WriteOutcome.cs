namespace LifeTableApi.Storage;

public enum WriteOutcome
{
    /// <summary>The name was new, or its table had been deleted.</summary>
    Created,

    Replaced,

    Deleted,

    /// <summary>There was no table to delete. Nothing was written.</summary>
    NotFound,

    /// <summary>The current version was not the one expected. Nothing was written.</summary>
    PreconditionFailed,
}
