using System.Text;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Tests.Tables;

/// <summary>Small files of a Gompertz-Makeham table in single years, worked out here from its hazard.</summary>
internal static class Download
{
    private const int LastAge = 100;

    public static double Mx(int age) => 0.0005 + 0.00004 * Math.Exp(0.095 * age);

    public static double Qx(int age) => 1 - Math.Exp(-Mx(age));

    public static double Lx(int age) => 100_000 * Math.Exp(-Enumerable.Range(0, age).Sum(Mx));

    public static double PersonYears(int age) => Lx(age) * Qx(age) / Mx(age);

    public static double Ex(int age) => SumFrom(age, PersonYears) / Lx(age);

    public static double SumFrom(int age, Func<int, double> column) =>
        Enumerable.Range(age, LastAge + 11 - age).Sum(column);

    public static string Lines(Func<int, FormattableString> line) =>
        string.Concat(Enumerable.Range(0, LastAge + 1).Select(age => FormattableString.Invariant(line(age)) + "\n"));

    public static Func<Stream> Opener(string file) => () => new MemoryStream(Encoding.UTF8.GetBytes(file));

    public static RawTable[] TablesIn(string file, Measure measure, ReadOptions? options = null) =>
        [
            .. new DataFile(
                Opener(file),
                measure,
                holdsOnlyThis: true,
                options ?? new ReadOptions(),
                CancellationToken.None
            ).Tables(),
        ];

    public static WarningCode[] Warnings(RawTable table)
    {
        WarningLog warnings = [];
        table.CheckNumbers(warnings);
        return [.. warnings.Select(warning => warning.Code)];
    }
}
