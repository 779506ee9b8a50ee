using System.Data.Common;

namespace LifeTableApi.Storage;

internal static class ConnectionSettings
{
    /// <summary>Whether the connection string gives the keyword. ContainsKey is true of any valid one.</summary>
    public static bool Sets(this DbConnectionStringBuilder settings, string keyword) =>
        settings.ShouldSerialize(keyword);
}
