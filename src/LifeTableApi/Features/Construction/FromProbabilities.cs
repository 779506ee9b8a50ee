using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal sealed class FromProbabilities : ConstructionOperation<FromProbabilitiesRequest>
{
    public override string Route => "life-tables/from-probabilities";

    public override string Summary => "A table from probabilities of dying";

    public override string Description => "The example is Chile, males, 1970.";

    public override FileInput FileInput =>
        new OneTableInput<FromProbabilitiesRequest>(Measure.Qx, Fill) { Fields = ["age", "qx"] };

    protected override void CheckMortality(FromProbabilitiesRequest request, AgeGrid? ages, Faults faults)
    {
        var per = CheckUnit(request.Per, faults);
        faults.Probabilities(request.Qx, ages, per);
    }

    protected override LifeTableResult Calculate(FromProbabilitiesRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var ages = request.Age.Grid();
        var per = request.Per ?? 1;
        var qx = request.Qx.Values(per);

        var table = work.Catalog.Builder.FromProbabilities(request.Sex!.Value, ages, qx, request.Options(), warnings);
        var closed = CloseUnlessExtinct(table, request, warnings);

        var method = new ConstructionShare("from-probabilities", request, closed) { Per = per, OpenEx = table.Ex[^1] };
        return work.Result(closed.Table, method, warnings);
    }

    private static FromProbabilitiesRequest Fill(FromProbabilitiesRequest request, RawTable table, FileReading reading)
    {
        var qx = reading.ReadProbabilities(table, request.Per, request.Ax);
        return request with
        {
            Sex = table.Sex,
            Age = qx.Age,
            Qx = qx.Values,
            Ax = request.AxBesideOpenEx(qx.Ax),
            Per = qx.Per,
        };
    }
}
