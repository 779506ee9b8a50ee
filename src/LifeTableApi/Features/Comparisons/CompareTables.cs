using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Comparisons;

internal sealed class CompareTables : AsyncOperation<ComparisonRequest, ComparisonResult>
{
    public override string Route => "comparisons";

    public override string Tag => Tags.Analyse;

    public override string Summary => "Which ages explain a difference in life expectancy";

    public override string Description =>
        "Arriaga's decomposition. The example compares Chile, males, 1970, with the 1982 limit.";

    public override Presentation Presentation => ComparisonResult.Presentation;

    protected override void Check(ComparisonRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        faults.Table("first", request.First);
        faults.Table("second", request.Second);
        faults.ChartLabel("firstLabel", request.FirstLabel);
        faults.ChartLabel("secondLabel", request.SecondLabel);
    }

    protected override async ValueTask<ComparisonResult> CalculateAsync(ComparisonRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var sex = request.Sex!.Value;
        var first = await work.Tables.ResolveAsync("first", request.First!, sex, warnings);
        var second = await work.Tables.ResolveAsync("second", request.Second!, sex, warnings);

        // One radix for both, so that a chart of their survivors compares like with like.
        const double radix = LifeTable.DefaultRadix;
        var decomposition = Decomposition.Of(first.Table.WithRadix(radix), second.Table.WithRadix(radix), warnings);

        var method = new ComparisonShare(first.Origin, second.Origin);
        var names = ComparedNames.Of(request, method, work.Language);
        return new ComparisonResult(decomposition, names, method, work.Bodies(warnings));
    }
}
