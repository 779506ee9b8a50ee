using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Charts;

/// <summary>Writes the numbers on a chart, with the marks that the language's catalog gives.</summary>
internal sealed class ChartNumbers(Language language)
{
    private readonly NumberFormatInfo marks = new()
    {
        NumberDecimalSeparator = new ChartMessages.DecimalMark().In(language),
        NumberGroupSeparator = new ChartMessages.ThousandsSeparator().In(language),
    };

    /// <summary>With no separator of thousands: 1972.5.</summary>
    public string AgeOrDate(double value) => value.ToString("0.#", marks);

    /// <summary>Anything from a probability to a count of persons: 0.0001 or 100,000.</summary>
    public string Quantity(double value) => value.ToString("#,##0.##########", marks);

    public string Index(double value) => value.ToString("0.0", marks);

    public string Years(double value) => value.ToString("0.00", marks);

    public string SignedYears(double value) => value.ToString("+0.00;-0.00;0", marks);
}
