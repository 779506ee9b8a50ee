using System.Text.Encodings.Web;
using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Http.Converters;

namespace LifeTableApi.Http;

/// <summary>How the service reads and writes JSON.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = Configure(new JsonSerializerOptions());

    public static JsonWriterOptions WriterOptions { get; } = new() { Encoder = Options.Encoder, SkipValidation = true };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.TypeInfoResolver = new DefaultJsonTypeInfoResolver
        {
            Modifiers = { FeatureShares.Include, QuickColumns.Use },
        };
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;

        // Folding case would take a column of Lx for lx.
        options.PropertyNameCaseInsensitive = false;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.AllowDuplicateProperties = false;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;

        // Answers are never HTML, and "80+" should read as such.
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

        options.Converters.Add(new WordConverters());
        options.Converters.Add(new WholeNumberConverter());
        options.Converters.Add(new NumberConverter());
        options.Converters.Add(new ColumnConverter());
        return options;
    }

    /// <summary>How a type is read and written, whether or not it is nullable.</summary>
    public static JsonTypeInfo ContractOf(Type type) => Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);

    /// <summary>The fields that a client can give.</summary>
    public static IEnumerable<JsonPropertyInfo> SettableFields(this JsonTypeInfo contract) =>
        contract.Properties.Where(field => field.Set is not null);
}
