using System.Text.Json.Nodes;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace LifeTableApi.Documentation;

/// <summary>
/// Gives each route the answer to its own example. The tests record those, and keep them current, so that the document
/// costs no calculation and is the same on every machine.
/// </summary>
internal sealed class SampleAnswers : IDocumentFilter
{
    /// <summary>In examples/. It has an answer under each route's name: of NDJSON, the first line.</summary>
    public const string FileName = "answers.json";

    private const string Abridged = "The example is a real answer, with its lists cut short and its numbers rounded.";

    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
    {
        var answers = JsonNode.Parse(Workbench.Example(FileName))!;
        foreach (var operation in swaggerDoc.Paths.Values.SelectMany(path => path.Operations!.Values))
        {
            var successes = operation.Responses!.Where(response => response.Key.StartsWith('2'));
            foreach (var (_, response) in successes)
                Illustrate(response, answers[operation.OperationId!]);
        }
    }

    private static void Illustrate(IOpenApiResponse response, JsonNode? answer)
    {
        foreach (var (type, body) in response.Content ?? new Dictionary<string, OpenApiMediaType>())
        {
            if (type == MediaTypes.Xlsx)
            {
                body.Example = "(A workbook, which Execute offers as a download.)";
            }
            else if (answer is not null)
            {
                body.Example = answer.DeepClone();
                response.Description = $"{response.Description?.TrimEnd('.')}. {Abridged}";
            }
        }
    }
}
