using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.FileInputs;

/// <summary>Holds a table against the other columns of the file that it was built from.</summary>
internal static class FileChecks
{
    // Offices' rules for ax and for the oldest ages move life expectancy by up to about this many years.
    private const double YearsOfMethod = 0.2;

    public static void Check(RawTable source, LifeTable built, WarningLog warnings)
    {
        var age = built.Ages.FirstAge;
        var ours = built.Ex[0];
        if (source.ExpectancyAt(age) is { } stated && Math.Abs(ours - stated.Years) > YearsOfMethod + stated.Step / 2)
        {
            var message = new FileCheckMessages.ExpectancyDiffers(age, ours, stated.Years, stated.Cell);
            warnings.Add(WarningCode.ExpectancyDiffers, age, message);
        }

        if (source.Coarseness is { } coarse)
        {
            var route = RouteOf(coarse.BetterMeasure);
            var message = new FileCheckMessages.ColumnTooRounded(
                source.ValueColumn,
                coarse.Years,
                coarse.BetterColumn,
                route
            );
            warnings.Add(WarningCode.ColumnTooRounded, age: null, message);
        }
    }

    private static string RouteOf(Measure measure) =>
        measure switch
        {
            Measure.Lx => "from-survivors",
            Measure.Qx => "from-probabilities",
            _ => "from-rates",
        };
}
