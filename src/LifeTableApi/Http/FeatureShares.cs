using System.Text.Json.Serialization.Metadata;

namespace LifeTableApi.Http;

/// <summary>
/// Marks a record of the contract to which features add fields. A feature derives a record from it, its share, in its
/// own folder. Clients see one object with one schema, which has the fields of every share.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = true)]
internal sealed class SharedByFeaturesAttribute : Attribute;

/// <summary>Finds the shares of a record, so that none can be left out of an answer or of the schema.</summary>
internal static class FeatureShares
{
    private static readonly Type[] SharedRecordsAndShares =
    [
        .. typeof(FeatureShares)
            .Assembly.GetTypes()
            .Where(IsSharedOrShare)
            .OrderBy(type => type.FullName, StringComparer.Ordinal),
    ];

    /// <summary>The records derived from one that is shared, or from a share.</summary>
    public static IEnumerable<Type> Of(Type shared) =>
        SharedRecordsAndShares.Where(type => type.IsSubclassOf(shared) && !type.IsAbstract);

    /// <summary>Has a share written whole wherever its base is declared, with the base's fields first.</summary>
    public static void Include(JsonTypeInfo contract)
    {
        if (!SharedRecordsAndShares.Contains(contract.Type))
            return;

        PutInheritedFieldsFirst(contract);
        foreach (var share in Of(contract.Type))
        {
            contract.PolymorphismOptions ??= new JsonPolymorphismOptions();
            contract.PolymorphismOptions.DerivedTypes.Add(new JsonDerivedType(share));
        }
    }

    private static bool IsSharedOrShare(Type type) => type.IsDefined(typeof(SharedByFeaturesAttribute), inherit: true);

    /// <summary>The serializer's own order is the reverse. A JsonPropertyOrder still outranks both.</summary>
    private static void PutInheritedFieldsFirst(JsonTypeInfo contract)
    {
        var fields = contract.Properties.OrderBy(field => Generation(field.DeclaringType)).ToList();
        contract.Properties.Clear();
        foreach (var field in fields)
            contract.Properties.Add(field);
    }

    private static int Generation(Type type) => type.BaseType is null ? 0 : Generation(type.BaseType) + 1;
}
