using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.ModelFits;

internal sealed class FitModels : AsyncOperation<ModelFitRequest, ModelFitResult>
{
    public override string Route => "model-fits";

    public override string Tag => Tags.Models;

    public override string Summary => "The family and level nearest a table";

    public override string Description =>
        "Every family at its best level, nearest first. The example is Chile, males, 1970.";

    public override Presentation Presentation => ModelFitResult.Presentation;

    public override FileInput FileInput => new WholeTableInput<ModelFitRequest>(Fill) { Fields = ["table"] };

    public override bool IsHeavy => true;

    protected override void Check(ModelFitRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        faults.Table("table", request.Table);
    }

    protected override async ValueTask<ModelFitResult> CalculateAsync(ModelFitRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);

        var models = work.Catalog.Models;
        ModelFitBody[] fits = [.. models.Fit(table).Select(ModelFitBody.Of)];

        // Only drawn, so its warnings are not the client's concern.
        var best = fits[0];
        var nearest = models.Build(best.Family, table.Sex, new ModelTarget(E0: best.E0), table.Ages, warnings: []);

        LifeTable TableOf(ModelFitBody fit) =>
            models.Build(fit.Family, table.Sex, new ModelTarget(E0: fit.E0), ages: null, warnings: []).Table;

        return new ModelFitResult(
            table,
            nearest.Table,
            fits,
            TableOf,
            new TableShare("model-fit", origin),
            work.Bodies(warnings)
        );
    }

    private static ModelFitRequest Fill(ModelFitRequest request, Sex? sex, TableReference table) =>
        request with
        {
            Sex = sex,
            Table = table,
        };
}
