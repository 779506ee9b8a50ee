using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>Finds the calculations that suit an upload, from the measures that each says it is filled from.</summary>
internal sealed class RouteChooser
{
    // Of a file with no headings, how many columns are suggested for each measure.
    private const int ColumnsSuggested = 6;

    private readonly BatchRoutes routes;
    private readonly Upload upload;
    private readonly HttpRequest request;
    private readonly CancellationToken cancellation;
    private readonly UploadOptions options;

    public RouteChooser(BatchRoutes routes, Upload upload, HttpRequest request, CancellationToken cancellation)
    {
        this.routes = routes;
        this.upload = upload;
        this.request = request;
        this.cancellation = cancellation;
        options = new UploadOptions(request, new QueryReader(request), routes.Pairs);
    }

    private IEnumerable<Operation> Builders => routes.All.Where(operation => MeasuresOf(operation).Count > 0);

    /// <summary>The best first. Empty if the file doesn't say what it holds.</summary>
    public List<Operation> Suited()
    {
        var candidates = TakingTheQuery();
        if (!upload.IsOneFile)
            return candidates.FindAll(HasItsParts);

        // A field that only one calculation has, such as first.date, chooses it.
        if (candidates.Count == 1)
            return candidates;

        var named = candidates.FindAll(operation => MeasuresOf(operation).Any(options.NamesColumnsOf));
        if (named.Count > 0)
            return named;

        var held = MeasureInventory.Of(upload.OnlyPart().OpenRead, options.Common, cancellation);
        var suited = new MeasureRanking(held).Order(candidates, MeasuresOf);
        return [.. candidates.Where(HasCellsForEachMeasure).Union(suited)];
    }

    /// <summary>Why no calculation suits. A more basic fault, such as a file with no ages, is thrown instead.</summary>
    public Exception Refusal()
    {
        var single = Builders
            .Select(MeasuresOf)
            .Where(measures => measures.Count == 1)
            .Select(only => only[0])
            .ToList();
        try
        {
            new UploadedFiles(upload, options, cancellation).Open(single[0], holdsOnlyThis: false);
        }
        catch (FileFaultException fault) when (fault.Code == FileFaultCode.AmbiguousFile)
        {
            // It would speak of that one measure alone.
        }

        var outline = new Outliner(upload.OnlyPart().OpenRead, options.Common, cancellation).OfFile();
        var suggestions = Choices(outline).SelectMany(letters => single.Select(measure => Naming(measure, letters)));

        var wanted = Builders.Select(MeasuresInWords).DistinctBy(measures => measures.ToString());
        var reason = new BatchMessages.NoMeasureNamed([.. wanted]);
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Suggestions = [.. suggestions] };
    }

    private static Text MeasuresInWords(Operation operation) =>
        MeasuresOf(operation)
            .Select(measure => new Text(new BatchMessages.OneMeasure(ReadOptions.NameOf(measure))))
            .Aggregate((some, another) => new BatchMessages.MeasuresTogether(some, another));

    private static IReadOnlyList<Measure> MeasuresOf(Operation operation) => operation.FileInput?.Measures ?? [];

    /// <summary>
    /// The columns of numbers that nothing names: together if headings tell them apart, or else each alone.
    /// </summary>
    private static IEnumerable<string> Choices(FileOutline outline)
    {
        var unnamed = outline.Columns.Where(column => column is { Role: ColumnRole.Values, Measure: null }).ToList();
        var alone = unnamed.Take(ColumnsSuggested).Select(column => column.Letter);
        var haveHeadings = unnamed.Count > 1 && unnamed.TrueForAll(column => column.Headings.Count > 0);
        return haveHeadings ? [string.Join(',', unnamed.Select(column => column.Letter))] : alone;
    }

    private static Remedy[] Naming(Measure measure, string letters) =>
        [Remedy.InQuery($"column.{ReadOptions.NameOf(measure)}", letters)];

    private bool HasItsParts(Operation operation) =>
        MeasuresOf(operation).Select(ReadOptions.NameOf).Count(name => upload.Find(name) is not null) == 2;

    private bool HasCellsForEachMeasure(Operation operation) =>
        MeasuresOf(operation) is [var first, var second] && options.SetApart(first, second);

    /// <summary>If none does, throws the faults of the one that comes nearest.</summary>
    private List<Operation> TakingTheQuery()
    {
        List<Operation> taking = [];
        List<ProblemException> refusals = [];
        foreach (var operation in Builders)
        {
            try
            {
                _ = new BatchQuery(request, operation, routes.Pairs);
                taking.Add(operation);
            }
            catch (ProblemException refusal)
            {
                refusals.Add(refusal);
            }
        }
        return taking.Count > 0 ? taking : throw refusals.MinBy(refusal => refusal.Faults.Count)!;
    }
}
