using LifeTableApi;
using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.CommandLine;
using LifeTableApi.Documentation;
using LifeTableApi.Features.Probes;
using LifeTableApi.Features.StoredTables;
using LifeTableApi.Features.WestLevels;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Reference;

if (await Commands.RunAsync(args) is { } exitCode)
    return exitCode;

var builder = WebServer.CreateBuilder(args);
builder.Services.AddSingleton<CatalogLoader>();
builder.AddWebServer().AddObservability().AddDatabase().AddAccessControl().AddRequestLimits().AddApiDocumentation();

var app = builder.Build();
await app.Services.GetRequiredService<CatalogLoader>().LoadAsync();

app.UseForwardedHeaders();
app.UseRequestLog();
app.UseSecurityHeaders();
app.UseProblemResponses();
app.UseApiDocumentation();
app.UseWorkbench();
app.UseRouting();
app.UseCors();
app.UseRateLimiter();
app.UseAccessControl();

app.MapProbes();
app.MapPrometheusScrapingEndpoint();
var api = app.MapGroup("/api/v1");
api.MapOperations(Operations.All);
BatchEndpoints.Map(api, Operations.All);
api.MapStoredTables().MapWestLevels();

await app.RunAsync();
return 0;
