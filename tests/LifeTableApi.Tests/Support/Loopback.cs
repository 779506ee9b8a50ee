using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace LifeTableApi.Tests;

internal static class Loopback
{
    /// <summary>A stand-in for another server, on a free loopback port.</summary>
    public static async Task<WebApplication> StartAsync(Action<WebApplication> mapRoutes)
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();

        var app = builder.Build();
        mapRoutes(app);
        await app.StartAsync();
        return app;
    }
}
