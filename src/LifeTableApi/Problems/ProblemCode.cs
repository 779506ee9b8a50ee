namespace LifeTableApi.Problems;

/// <summary>Clients depend on these names, in kebab case: add, but never rename. docs/codes.md explains each.</summary>
internal enum ProblemCode
{
    InvalidRequest,
    MalformedJson,
    MalformedRequest,
    Unauthorized,
    WritesDisabled,
    Forbidden,
    NotFound,
    MethodNotAllowed,
    BuiltInTable,
    PreconditionFailed,
    RequestTooLarge,
    UnsupportedMediaType,
    TooManyRequests,
    StorageUnavailable,
    InternalError,
    IssuerUnavailable,
}
