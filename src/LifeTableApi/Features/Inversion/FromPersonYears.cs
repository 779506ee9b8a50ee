using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal sealed class FromPersonYears : Operation<FromPersonYearsRequest, LifeTableResult>
{
    private const int FewestGroups = 5;

    // The first group's nLx as a share of n·l0. These guard against a radix that is ten times off.
    private const double LowestFirstShare = 0.3;
    private const double HighestFirstShare = 1.2;

    public override string Route => "life-tables/from-person-years";

    public override string Tag => Tags.Recover;

    public override string Summary => "A table from person-years";

    public override string Description =>
        "By the smooth method, Moya's or Lerda's. The example is the nLx of Moya's table 2.";

    public override FileInput FileInput =>
        new OneTableInput<FromPersonYearsRequest>(Measure.PersonYears, Fill) { Fields = ["age", "nLx"] };

    protected override void Check(FromPersonYearsRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Ages("age", request.Age, FewestGroups);
        InversionRules.Check(request, ages, faults);
        if (!faults.Column("nLx", request.PersonYears, ages, Bounds.Positive))
            return;

        CheckOnRadix(request.PersonYears[0]!.Value, ages, request.RadixOrDefault, faults);
        CheckNoJump(request.PersonYears, ages, faults);
    }

    protected override LifeTableResult Calculate(FromPersonYearsRequest request, Workspace work)
    {
        var column = PersonYearsColumn.FromPersonYears(
            request.Sex!.Value,
            request.Age.Grid(),
            request.PersonYears.Values(),
            request.RadixOrDefault,
            request.Precision
        );
        return Inverter.Result(column, request, work);
    }

    /// <summary>On another radix every ratio but the first would look right.</summary>
    private static void CheckOnRadix(double first, AgeGrid ages, double radix, Faults faults)
    {
        var ifNobodyDied = ages.Width(0) * radix;
        if (first < LowestFirstShare * ifNobodyDied || first > HighestFirstShare * ifNobodyDied)
            faults.Add(new InversionMessages.PersonYearsOnOtherRadix("nLx[0]", ages[0], first, radix, ifNobodyDied));
    }

    /// <summary>Compares nLx / n, the mean number of survivors, so that groups may differ in width.</summary>
    private static void CheckNoJump(double?[] nLx, AgeGrid ages, Faults faults)
    {
        for (var i = 1; i < ages.Open; i++)
        {
            var mostSurvivors = InversionRules.LargestRatio * nLx[i - 1] / ages.Width(i - 1);
            if (nLx[i] / ages.Width(i) > mostSurvivors)
                faults.Add(new InversionMessages.PersonYearsJump($"nLx[{i}]", ages[i], nLx[i], Previous: nLx[i - 1]));
        }
    }

    private static FromPersonYearsRequest Fill(FromPersonYearsRequest request, RawTable table, FileReading reading)
    {
        var series = table.Read(reading.Warnings);
        series.CloseAtGap(reading.Warnings, endsTable: personYears => personYears == 0);
        reading.Trace("nLx", series);
        OldestGroup.WarnIfClosed(series, reading.Warnings);

        // Only Lerda's method takes ax, and those of a file would clash with an l5.
        var takesAx = request is { Method: InversionMethod.Lerda, L5: null };
        return request with
        {
            Sex = table.Sex,
            Age = FileReading.Ages(series.Ages),
            PersonYears = series.Values,
            Ax = takesAx ? reading.Ax(series, request.Ax, keepOpen: false) : request.Ax,
        };
    }
}
