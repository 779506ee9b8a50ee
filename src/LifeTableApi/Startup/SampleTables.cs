using System.Globalization;
using System.Text;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Startup;

/// <summary>Made-up death rates, ordinary enough to take the path that real ones take.</summary>
internal static class SampleTables
{
    private const int OpenAge = 100;
    private const int Decimals = 6;

    // Makeham's law, m = A + B·exp(C·x), after the first year.
    private const double InfantRate = 0.02;
    private const double A = 0.0005;
    private const double B = 0.00005;
    private const double C = 0.09;

    private static readonly int[] Ages = [.. AgeGrid.Abridged(OpenAge).Ages];

    /// <summary>One line of an NDJSON batch.</summary>
    public static byte[] Line()
    {
        var ages = string.Join(',', Ages);
        var rates = string.Join(',', Ages.Select(RateAt));
        return Encoding.UTF8.GetBytes($$"""{"key":{"area":"a"},"sex":"male","age":[{{ages}}],"mx":[{{rates}}]}""");
    }

    public static byte[] Csv(int tables)
    {
        var csv = new StringBuilder("area,sex,age,mx\n");
        for (var area = 0; area < tables; area++)
        {
            foreach (var age in Ages)
                csv.Append(CultureInfo.InvariantCulture, $"a{area},male,{age},{RateAt(age)}\n");
        }
        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    private static string RateAt(int age)
    {
        var rate = age == 0 ? InfantRate : A + B * Math.Exp(C * age);
        return Math.Round(rate, Decimals).ToString(CultureInfo.InvariantCulture);
    }
}
