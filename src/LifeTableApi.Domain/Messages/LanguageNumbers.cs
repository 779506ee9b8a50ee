using System.Globalization;

namespace LifeTableApi.Domain.Messages;

/// <summary>How a language writes numbers in a sentence. The service runs without the system's culture data.</summary>
internal static class LanguageNumbers
{
    private static readonly NumberFormatInfo WithDecimalComma = NumberFormatInfo.ReadOnly(
        new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = " " }
    );

    public static NumberFormatInfo Of(Language language) =>
        language == Language.English ? NumberFormatInfo.InvariantInfo : WithDecimalComma;
}
