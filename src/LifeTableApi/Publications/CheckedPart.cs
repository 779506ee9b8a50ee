using System.Runtime.InteropServices;
using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Publications;

/// <summary>A part whose route is known and whose request has been read. Whatever goes wrong in it names it.</summary>
internal sealed class CheckedPart
{
    private readonly int index;
    private readonly Operation operation;
    private readonly RequestBody request;
    private readonly IReadOnlyList<Fault> shapeFaults;

    /// <param name="body">A JSON object.</param>
    public CheckedPart(int index, string? label, Operation operation, JsonElement body)
    {
        this.index = index;
        this.operation = operation;
        Label = label;
        try
        {
            (request, shapeFaults) = RequestReader.Read<RequestBody>(
                JsonMarshal.GetRawUtf8Value(body),
                operation.RequestType
            );
        }
        catch (ProblemException refusal)
        {
            throw Named(refusal);
        }
    }

    public string? Label { get; }

    public long Cost => operation.CostOf(request);

    /// <summary>As its route would list them. A field that was unreadable is not reported again as missing.</summary>
    public IEnumerable<Fault> Faults()
    {
        var broken = operation.FaultsOf(request).ExceptBy(shapeFaults.Select(fault => fault.Path), fault => fault.Path);
        return shapeFaults.Concat(broken).Select(Named);
    }

    public async Task<ResultBody> RunAsync(Workspace work)
    {
        try
        {
            var result = await operation.RunAsync(request, shapeFaults, work);
            result.Key = request.Key;
            return result;
        }
        catch (ProblemException refusal)
        {
            throw Named(refusal);
        }
        catch (NoAnswerException none)
        {
            throw new NoAnswerException(none.Code, Named(none.Reason));
        }
    }

    private ProblemException Named(ProblemException refusal) =>
        new(refusal.Code, Named(refusal.Detail)) { Faults = [.. refusal.Faults.Select(Named)] };

    private Fault Named(Fault fault) => new($"parts[{index}].request.{fault.Path}", Named(fault.Message));

    private Text Named(Text said) =>
        string.IsNullOrWhiteSpace(Label)
            ? new PublishingMessages.InPart(Number: index + 1, said)
            : (Message)new PublishingMessages.InLabelledPart(Number: index + 1, Excerpt.Of(Label), said);
}
