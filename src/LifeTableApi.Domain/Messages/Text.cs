using System.Globalization;

namespace LifeTableApi.Domain.Messages;

public enum Language
{
    English,
    Spanish,
}

/// <summary>A message in both languages, side by side so that neither can be forgotten. Formatted only when read.</summary>
public sealed class Text(FormattableString english, FormattableString spanish)
{
    private static readonly Formatter English = new(Language.English);
    private static readonly Formatter Spanish = new(Language.Spanish);

    public string In(Language language) =>
        language == Language.Spanish ? spanish.ToString(Spanish) : english.ToString(English);

    public override string ToString() => In(Language.English);

    /// <summary>Numbers are written as JSON takes them, whatever the language, so that they can be pasted back.</summary>
    private sealed class Formatter(Language language) : IFormatProvider, ICustomFormatter
    {
        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
            arg switch
            {
                null => "null",
                Text text => text.In(language),
                string text => text,
                Enum option => Words.Of(option),
                double number => number.ToString(format ?? "G10", CultureInfo.InvariantCulture),
                IFormattable value => value.ToString(format, CultureInfo.InvariantCulture),
                System.Collections.IEnumerable items => string.Join(
                    ", ",
                    items.Cast<object?>().Select(item => Format(format, item, this))
                ),
                _ => arg.ToString() ?? "",
            };
    }
}
