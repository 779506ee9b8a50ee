using LifeTableApi.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.FileProviders;

namespace LifeTableApi.Hosting;

/// <summary>Serves the page, and the examples beside it.</summary>
internal static class Workbench
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "wwwroot");

    /// <summary>The text of a file in examples/.</summary>
    public static string Example(string fileName) => File.ReadAllText(Path.Combine(Folder, "examples", fileName));

    public static void UseWorkbench(this WebApplication app)
    {
        var files = new PhysicalFileProvider(Folder);
        var contentTypes = new FileExtensionContentTypeProvider();
        contentTypes.Mappings[".ndjson"] = MediaTypes.Ndjson;

        var options = new StaticFileOptions
        {
            FileProvider = files,
            ContentTypeProvider = contentTypes,

            // Revalidated each time, so that an upgrade never pairs an old script with a new page.
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
        };
        app.UseDefaultFiles(new DefaultFilesOptions { FileProvider = files });
        app.UseStaticFiles(options);
    }
}
