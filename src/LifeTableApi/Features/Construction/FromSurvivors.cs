using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal sealed class FromSurvivors : ConstructionOperation<FromSurvivorsRequest>
{
    public override string Route => "life-tables/from-survivors";

    public override string Summary => "A table from survivors";

    public override string Description => "The example is Chile, males, 1970.";

    public override FileInput FileInput =>
        new OneTableInput<FromSurvivorsRequest>(Measure.Lx, Fill) { Fields = ["age", "lx"] };

    protected override void CheckMortality(FromSurvivorsRequest request, AgeGrid? ages, Faults faults) =>
        faults.Survivors("lx", request.Lx, ages);

    protected override LifeTableResult Calculate(FromSurvivorsRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var ages = request.Age.Grid();
        var lx = request.Lx.Values();

        var table = work.Catalog.Builder.FromSurvivors(request.Sex!.Value, ages, lx, request.Options(), warnings);
        var closed = CloseUnlessExtinct(table, request, warnings);

        var method = new ConstructionShare("from-survivors", request, closed) { OpenEx = table.Ex[^1] };
        return work.Result(closed.Table, method, warnings);
    }

    private static FromSurvivorsRequest Fill(FromSurvivorsRequest request, RawTable table, FileReading reading)
    {
        var lx = reading.ReadSurvivors(table, request.Ax);
        return request with { Sex = table.Sex, Age = lx.Age, Lx = lx.Values, Ax = request.AxBesideOpenEx(lx.Ax) };
    }
}
