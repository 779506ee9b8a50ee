using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>
/// The OpenAPI document, and Swagger UI. The comments on requests and results are their descriptions.
/// </summary>
internal static class ApiDocumentation
{
    private const string Title = "LifeTableApi";
    private const string NdjsonPlugin = "ndjson-answers.js";

    private const string Introduction =
        "Builds, recovers, projects and compares life tables. "
        + "Open a route and press Execute: each has an example that works. "
        + "Every result says how it was made (`method`) and what to doubt (`warnings`). "
        + "Send `Accept-Language: es` or `pt` for messages in Spanish or Portuguese, "
        + "and `Message-Style: marked` to have the names in them marked for a front end. "
        + "The [workbench](../) does the same without code.";

    public static WebApplicationBuilder AddApiDocumentation(this WebApplicationBuilder builder)
    {
        var contracts = new JsonSerializerDataContractResolver(Json.Options);
        builder.Services.AddSingleton<ISerializerDataContractResolver>(contracts);
        builder.Services.AddEndpointsApiExplorer();
        builder.Services.AddSwaggerGen(swagger =>
        {
            var about = new OpenApiInfo
            {
                Title = Title,
                Version = ServiceVersion.Current,
                Description = Introduction,
            };
            swagger.SwaggerDoc("v1", about);
            DescribeSchemas(swagger);
            SecuritySchemes.Define(swagger);
            swagger.OperationFilter<RouteDetails>();
            swagger.DocumentFilter<TagOrder>();
            swagger.DocumentFilter<SampleAnswers>();
        });
        return builder;
    }

    public static void UseApiDocumentation(this WebApplication app)
    {
        app.Map($"/swagger/{NdjsonPlugin}", plugin => plugin.Run(SendPluginAsync));
        app.UseSwagger();
        app.UseSwaggerUI(page =>
        {
            page.DocumentTitle = Title;
            page.SwaggerEndpoint("v1/swagger.json", Title);
            page.InjectJavascript(NdjsonPlugin);
            page.EnableTryItOutByDefault();
            page.EnableDeepLinking();
            page.DefaultModelsExpandDepth(0);
        });
    }

    private static async Task SendPluginAsync(HttpContext http)
    {
        http.Response.ContentType = "text/javascript" + MediaTypes.InUtf8;
        await using var script = typeof(ApiDocumentation).Assembly.GetManifestResourceStream(NdjsonPlugin)!;
        await script.CopyToAsync(http.Response.Body, http.RequestAborted);
    }

    private static void DescribeSchemas(SwaggerGenOptions swagger)
    {
        swagger.IncludeXmlComments(typeof(ApiDocumentation).Assembly);
        swagger.IncludeXmlComments(typeof(LifeTable).Assembly);
        swagger.IncludeXmlComments(typeof(FilePreview).Assembly);
        swagger.SupportNonNullableReferenceTypes();
        swagger.UseAllOfToExtendReferenceSchemas();

        // These have converters of their own, so their properties say nothing of their JSON.
        swagger.MapType<RowKey>(AnyObject);
        swagger.MapType<JsonElement>(AnyObject);
        swagger.MapType<JsonElement?>(AnyObject);
        swagger.MapType<NumberOrColumn>(NumberOrArray);

        swagger.SchemaFilter<ContractSchemas>();
        swagger.SchemaFilter<SharedSchemas>();
    }

    private static OpenApiSchema AnyObject() =>
        new() { Type = JsonSchemaType.Object, AdditionalPropertiesAllowed = true };

    private static OpenApiSchema NumberOrArray()
    {
        var number = new OpenApiSchema { Type = JsonSchemaType.Number };
        var array = new OpenApiSchema { Type = JsonSchemaType.Array, Items = number };
        return new OpenApiSchema { OneOf = [array, number] };
    }

    /// <summary>
    /// Lists the groups of routes in the order in which they are mapped, where a newcomer should start.
    /// </summary>
    private sealed class TagOrder : IDocumentFilter
    {
        public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
        {
            var metadata = context.ApiDescriptions.SelectMany(route => route.ActionDescriptor.EndpointMetadata);
            var names = metadata.OfType<TagsAttribute>().SelectMany(tags => tags.Tags).Distinct();
            swaggerDoc.Tags = names.Select(name => new OpenApiTag { Name = name }).ToHashSet();
        }
    }
}
