using LifeTableApi;
using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.CommandLine;
using LifeTableApi.Documentation;
using LifeTableApi.Features.Construction;
using LifeTableApi.Features.Probes;
using LifeTableApi.Features.StoredTables;
using LifeTableApi.Features.WestLevels;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Publications;
using LifeTableApi.Reference;
using LifeTableApi.Startup;

if (await Commands.RunAsync(args, Operations.All) is { } exitCode)
    return exitCode;

var builder = WebServer.CreateBuilder(Serving.SettingsIn(args));
builder.AddWebServer();
builder.AddProxies();
builder.AddCompression();
builder.AddObservability();
builder.AddDatabase();
builder.AddAccessControl();
builder.AddRequestLimits();
builder.AddApiDocumentation();
builder.Services.AddSingleton<CatalogLoader>();
builder.Services.AddTransient(services => services.GetRequiredService<CatalogLoader>().Catalog);

await using var app = builder.Build();

// Opening the database is the longest step of a start, so the rest goes on beside it.
var catalog = app.Services.GetRequiredService<CatalogLoader>();
catalog.Start();
new WarmUp(app, Operations.All.OfType<FromRates>().Single()).Start();

// A request passes through these in order.
app.UseProxies();
app.UseRequestLog();
app.UseSecurityHeaders();
app.UseHeadRequests();
app.UseCompression();
app.UseProblemResponses();
app.UseApiDocumentation();
app.UseWorkbench();
app.UseRouting();
app.UseCors();
app.UseRateLimiter();
app.UseAccessControl();

// Swagger UI lists the groups of routes in this order.
var api = app.MapGroup("/api/v1");
api.MapOperations(Operations.All);
BatchEndpoints.Map(api, Operations.All);
PublicationEndpoint.Map(api, Operations.All);
api.MapStoredTables();
api.MapWestLevels();
app.MapProbes();
app.MapPrometheusScrapingEndpoint();

await catalog.Setup;
if (!await Serving.TryStartAsync(app, args))
    return ExitCodes.Failed;

// A fault that is no outage ends the process.
await catalog.Loading;
await app.WaitForShutdownAsync();
return ExitCodes.Succeeded;
