namespace LifeTableApi.Files.Reading.Tables;

/// <summary>How finely a number is given. Zeros that end its decimals don't count, as a workbook keeps none.</summary>
internal static class Digits
{
    // Finer than any table needs, and coarser than the noise of a double.
    private const int MostDecimals = 12;
    private const double Noise = 1e-14;

    public static int Decimals(double value)
    {
        var decimals = 0;
        while (decimals < MostDecimals && Math.Abs(Math.Round(value, decimals) - value) > Noise * Math.Abs(value))
            decimals++;

        return decimals;
    }

    /// <param name="value">Above 0.</param>
    public static int Significant(double value) =>
        Math.Max(1, (int)Math.Floor(Math.Log10(value)) + 1 + Decimals(value));
}
