using System.Text.Json.Serialization.Metadata;
using LifeTableApi.Calculations;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>One line of a batch.</summary>
/// <param name="defaults">The query's fields, which fill any that the line leaves out.</param>
internal sealed class NdjsonItem(byte[] json, (JsonPropertyInfo Field, object Value)[] defaults) : BatchItem
{
    public override int Size => json.Length;

    public static (JsonPropertyInfo Field, object Value)[] DefaultsIn(RequestBody template)
    {
        List<(JsonPropertyInfo, object)> given = [];
        foreach (var field in Json.ContractOf(template.GetType()).SettableFields())
        {
            if (field.Get!(template) is { } value)
                given.Add((field, value));
        }
        return [.. given];
    }

    public override ValueTask<ResultBody> RunAsync(Operation operation, Workspace work)
    {
        var (request, faults) = Read(operation.RequestType);
        FillDefaults(request);

        Key = request.Key;
        Sex = (request as IOfOneSex)?.Sex;
        return operation.RunAsync(request, faults, work);
    }

    protected override RequestBody RequestFor(Operation operation, Workspace work)
    {
        var request = Read(operation.RequestType).Request;
        FillDefaults(request);
        return request;
    }

    private void FillDefaults(RequestBody request)
    {
        foreach (var (field, value) in defaults)
        {
            if (field.Get!(request) is null)
                field.Set!(request, value);
        }
    }

    private (RequestBody Request, IReadOnlyList<Fault> Faults) Read(Type requestType)
    {
        try
        {
            return RequestReader.Read<RequestBody>(json, requestType);
        }
        catch (ProblemException)
        {
            // Even a line that can't be read is answered under its key, if it has one.
            Key = RowKey.Find(json);
            throw;
        }
    }
}
