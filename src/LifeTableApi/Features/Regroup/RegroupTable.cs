using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Regroup;

internal sealed class RegroupTable : AsyncOperation<RegroupRequest, LifeTableResult>
{
    public override string Route => "life-tables/regroup";

    public override string Tag => Tags.Analyse;

    public override string Summary => "A table on other ages";

    public override string Description =>
        "Single years or any other grid, keeping the input's survivors. The example is Chile, males, 1970.";

    public override FileInput FileInput => new WholeTableInput<RegroupRequest>(Fill) { Fields = ["table"] };

    protected override void Check(RegroupRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        faults.Table("table", request.Table);
        faults.Ages("age", request.Age);
    }

    protected override async ValueTask<LifeTableResult> CalculateAsync(RegroupRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);

        var regrouped = Regrouping.Onto(table, request.Age.Grid(), warnings);
        var radix = request.Radix ?? regrouped.Radix;
        return work.Result(regrouped.WithRadix(radix), new TableShare("regroup", origin), warnings);
    }

    private static RegroupRequest Fill(RegroupRequest request, Sex? sex, TableReference table) =>
        request with
        {
            Sex = sex,
            Table = table,
        };
}
