using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using System.Xml.Linq;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Http;

namespace LifeTableApi.CommandLine;

/// <summary>A field of a request, as an option at the prompt.</summary>
/// <param name="Sketch">How its value is written.</param>
/// <param name="Summary">From the API's documentation, and so in English.</param>
internal sealed record RequestOption(string Path, string Sketch, string? Summary);

/// <summary>Lists the fields of a route's request that an option can give.</summary>
internal sealed class RequestOptions(Operation operation)
{
    // closure.law is listed, and what lies deeper in a request is left to the API's documentation.
    private const int DeepestField = 2;

    private readonly ILookup<string?, string?> summaries = XDocument
        .Load(Path.Combine(AppContext.BaseDirectory, "LifeTableApi.xml"))
        .Descendants("member")
        .ToLookup(member => member.Attribute("name")?.Value, member => member.Element("summary")?.Value);

    public IEnumerable<RequestOption> All() => Within(operation.RequestType, parents: []);

    /// <summary>Null for what no single option can give.</summary>
    private static string? SketchOf(JsonPropertyInfo field, JsonTypeInfo contract) =>
        contract switch
        {
            { Type.IsEnum: true } => string.Join('|', Words.All(contract.Type)),
            { ElementType.IsValueType: true } => "N,N,…",

            // A field with a converter of its own also takes a name in place of its object.
            _ when field.CustomConverter is not null || contract.Type == typeof(string) => "NAME",
            { Kind: not JsonTypeInfoKind.None } => null,
            _ when contract.Type == typeof(DateOnly) => "YYYY-MM-DD",
            _ => "N",
        };

    private IEnumerable<RequestOption> Within(Type type, string[] parents)
    {
        foreach (var field in Json.ContractOf(type).SettableFields())
        {
            string[] steps = [.. parents, field.Name];
            var path = string.Join('.', steps);
            if (path == RowKey.Field || operation.FileInput?.Fields.Contains(path) == true)
                continue;

            var contract = Json.ContractOf(field.PropertyType);
            if (SketchOf(field, contract) is { } sketch)
                yield return new RequestOption(path, sketch, SummaryOf(field));

            if (contract.Kind != JsonTypeInfoKind.Object || steps.Length == DeepestField)
                continue;
            foreach (var inner in Within(field.PropertyType, steps))
                yield return inner;
        }
    }

    private string? SummaryOf(JsonPropertyInfo field)
    {
        var property = (PropertyInfo)field.AttributeProvider!;
        var summary = summaries[$"P:{property.DeclaringType!.FullName}.{property.Name}"].FirstOrDefault();
        return summary is null ? null : string.Join(' ', summary.Split('\n', StringSplitOptions.TrimEntries)).Trim();
    }
}
