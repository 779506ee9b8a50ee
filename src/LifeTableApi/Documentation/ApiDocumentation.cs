using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.StoredTables;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

internal static class ApiDocumentation
{
    public const string KeyScheme = "ApiKey",
        TokenScheme = "Bearer";

    public static WebApplicationBuilder AddApiDocumentation(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<ISerializerDataContractResolver>(
            new JsonSerializerDataContractResolver(Json.Options)
        );
        builder
            .Services.AddEndpointsApiExplorer()
            .AddSwaggerGen(swagger =>
            {
                swagger.SwaggerDoc(
                    "v1",
                    new()
                    {
                        Title = "LifeTableApi",
                        Version = ServiceVersion.Current,
                        Description =
                            "Builds, recovers, projects and compares life tables. Open a route and press Execute: each has an example that works. "
                            + "Every result says how it was made (`method`) and what to doubt (`warnings`). Send `Accept-Language: es` for messages in Spanish. "
                            + "The [workbench](/) does the same without code.",
                    }
                );
                foreach (
                    var assembly in new[]
                    {
                        typeof(ApiDocumentation).Assembly,
                        typeof(LifeTable).Assembly,
                        typeof(Files.Charts.ChartKind).Assembly,
                    }
                )
                {
                    swagger.IncludeXmlComments(assembly);
                }
                swagger.SupportNonNullableReferenceTypes();
                swagger.UseAllOfToExtendReferenceSchemas();
                swagger.MapType<RowKey>(() =>
                    new OpenApiSchema { Type = JsonSchemaType.Object, AdditionalPropertiesAllowed = true }
                );
                swagger.MapType<NumberOrColumn>(() =>
                    new OpenApiSchema
                    {
                        OneOf =
                        [
                            new OpenApiSchema
                            {
                                Type = JsonSchemaType.Array,
                                Items = new OpenApiSchema { Type = JsonSchemaType.Number },
                            },
                            new OpenApiSchema { Type = JsonSchemaType.Number },
                        ],
                    }
                );
                swagger.SchemaFilter<ContractSchemas>();
                swagger.SchemaFilter<SharedSchemas>();
                swagger.OperationFilter<RouteDetails>();
                swagger.AddSecurityDefinition(
                    KeyScheme,
                    new OpenApiSecurityScheme
                    {
                        Type = SecuritySchemeType.ApiKey,
                        In = ParameterLocation.Header,
                        Name = AccessControl.KeyHeader,
                        Description = "One of the keys in the setting Auth:ApiKeys.",
                    }
                );
                swagger.AddSecurityDefinition(
                    TokenScheme,
                    new OpenApiSecurityScheme
                    {
                        Type = SecuritySchemeType.Http,
                        Scheme = "bearer",
                        Description = "An access token from the issuer in the setting Auth:Oidc:Issuer.",
                    }
                );
                swagger.DocumentFilter<RouteOrder>();
            });
        return builder;
    }

    public static void UseApiDocumentation(this WebApplication app) =>
        app.UseSwagger()
            .UseSwaggerUI(page =>
            {
                page.DocumentTitle = "LifeTableApi";
                page.SwaggerEndpoint("v1/swagger.json", "LifeTableApi");
                page.EnableTryItOutByDefault();
                page.EnableDeepLinking();
                page.DefaultModelsExpandDepth(0);
            });

    /// <summary>Lists the groups of routes in the order of the route table, where a newcomer should start.</summary>
    private sealed class RouteOrder : IDocumentFilter
    {
        public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context) =>
            swaggerDoc.Tags = Operations
                .All.Select(operation => operation.Tag)
                .Concat(["Many tables", StoredTableEndpoints.Tag, "Health"])
                .Distinct()
                .Select(name => new OpenApiTag { Name = name })
                .ToHashSet();
    }
}
