using LifeTableApi.Calculations;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Fixes;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>Adds to a file's preview what a batch would make of the file. It blocks while it reads.</summary>
/// <param name="request">With the options that the batch would have.</param>
internal sealed class Previewer(BatchOpener opener, string route, HttpRequest request, Workspace work, ILogger logger)
{
    public const int MostTables = 20;

    /// <summary>With no tables to try, it stops at the routes, which spares reading the whole file.</summary>
    public FilePreview Explain(FilePreview preview, int tablesTried, CancellationToken cancellation)
    {
        var fixes = new FixFinder(new UploadTrials(route, request, opener, work), cancellation);
        try
        {
            var suited = opener.RoutesFor(request, cancellation).Select(operation => operation.Name);
            preview = preview with { Routes = [.. suited] };
            if (tablesTried == 0)
                return preview;

            var plan = opener.Open(route, request, cancellation);
            return WithTables(preview, plan, tablesTried, fixes, cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return preview with { Problem = Describe(failure, table: null, fixes) };
        }
    }

    private FilePreview WithTables(
        FilePreview preview,
        BatchPlan plan,
        int tablesTried,
        FixFinder fixes,
        CancellationToken cancellation
    )
    {
        var rehearsal = new Rehearsal(plan.Operation, work, cancellation);
        List<PreviewTable> tables = [];
        SortedSet<Sex> sexes = [];
        var count = 0;
        foreach (var item in plan.Source.Items)
        {
            count++;
            if (item.Sex is { } sex)
                sexes.Add(sex);
            if (count <= tablesTried)
                tables.Add(Describe(item, rehearsal, fixes));
        }

        return preview with
        {
            Route = plan.Operation.Name,
            TableCount = count,
            Sexes = [.. sexes],
            Keys = [.. plan.Source.KeyNames()],
            Tables = tables,
        };
    }

    private PreviewTable Describe(BatchItem item, Rehearsal rehearsal, FixFinder fixes)
    {
        var table = new PreviewTable(item.Key, item.Sex);
        try
        {
            return table with { Read = rehearsal.Result(item).Read };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return table with { Problem = Describe(failure, item.Identity(), fixes) };
        }
    }

    private Problem Describe(Exception failure, TableIdentity? table, FixFinder fixes)
    {
        var found = fixes.FixesForAsync(failure, table, work.Audience).GetAwaiter().GetResult();
        return Failures.Describe(failure, work.Audience, logger) with { Fixes = found };
    }
}
