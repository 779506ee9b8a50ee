using LifeTableApi.Calculations;
using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal sealed class FromRates : ConstructionOperation<FromRatesRequest>
{
    public override string Route => "life-tables/from-rates";

    public override string Summary => "A table from death rates";

    public override string Description => "Robles's construction, on any age grid. The example is Chile, males, 1970.";

    public override FileInput FileInput =>
        new OneTableInput<FromRatesRequest>(Measure.Mx, Fill) { Fields = ["age", "mx"] };

    protected override void CheckMortality(FromRatesRequest request, AgeGrid? ages, Faults faults)
    {
        var per = CheckUnit(request.Per, faults);
        faults.Rates("mx", request.Mx, ages, per);
        CheckQ0(request.Q0, ages, faults);
    }

    protected override LifeTableResult Calculate(FromRatesRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var per = request.Per ?? 1;
        var mx = request.Mx.Values(per);
        var options = request.Options() with { Q0 = request.Q0 };

        var table = work.Catalog.Builder.FromRates(request.Sex!.Value, request.Age.Grid(), mx, options, warnings);
        if (!request.GivesOpenExAt(table.Ages))
            ClosedEnding.Suspected(table.Sex, table.Ages, mx)?.Warn(work.Catalog.Builder, warnings);

        var evidence = new OpenGroupEvidence(mx[^1] > 0 ? OpenGroupData.Rate : OpenGroupData.None);
        var closed = Close(table, request, warnings, evidence);

        var method = new ConstructionShare("from-rates", request, closed) { Per = per, Q0 = request.Q0 };
        return work.Result(closed.Table, method, warnings);
    }

    private static FromRatesRequest Fill(FromRatesRequest request, RawTable table, FileReading reading)
    {
        var mx = reading.ReadRates(table, request.Per, request.Ax);
        return request with { Sex = table.Sex, Age = mx.Age, Mx = mx.Values, Ax = mx.Ax, Per = mx.Per };
    }
}
