using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal sealed class FromRatios : Operation<FromRatiosRequest, LifeTableResult>
{
    public override string Route => "life-tables/from-survival-ratios";

    public override string Tag => Tags.Recover;

    public override string Summary => "A table from five-year or one-year survival ratios";

    public override string Description =>
        "Five-year ratios by the smooth method, Moya's or Lerda's; one-year ratios give a table in single years. "
        + "The example is Moya's table 2; add \"l5\": 96334 to get its qx.";

    public override FileInput FileInput =>
        new OneTableInput<FromRatiosRequest>(Measure.Ratios, Fill) { Fields = ["survivalRatios"] };

    public override IEnumerable<Parameter> BatchParameters =>
        [new("method", "The route's method, such as smooth, moya or lerda.")];

    protected override void Check(FromRatiosRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        RatioRules.Check(request, faults);
    }

    protected override LifeTableResult Calculate(FromRatiosRequest request, Workspace work) =>
        Inverter.Result(request, work);

    private static FromRatiosRequest Fill(FromRatiosRequest request, RawTable table, FileReading reading)
    {
        // The birth ratio is the first row, and the open ratio the last.
        var rows = RatioRows.Read(table.Read(reading.Warnings), reading.Warnings);
        reading.Trace("birth", _ => rows.Cells[0]);
        reading.Trace("open", _ => rows.Cells[^1]);
        reading.Trace("ratios", i => i < 0 ? null : rows.Cells[i + 1]);

        var ratios = new RatiosInput
        {
            Birth = rows.Values[0],
            Ratios = [.. rows.Values[1..^1]],
            Open = rows.Values[^1],
            Age = rows.IsSingleYear ? FileReading.Ages([.. Enumerable.Range(0, rows.Values.Length - 2)]) : null,
        };
        return request with { Sex = table.Sex, SurvivalRatios = ratios };
    }
}
