namespace LifeTableApi.Storage;

/// <summary>The database is read-only, locked, gone or out of reach. The message is for the operator's log.</summary>
public sealed class StoreUnavailableException(Exception cause) : Exception(cause.GetBaseException().Message, cause);
