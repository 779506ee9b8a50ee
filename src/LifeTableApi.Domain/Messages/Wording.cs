using System.Collections;
using System.Globalization;

namespace LifeTableApi.Domain.Messages;

/// <summary>Writes messages and their arguments for one reader.</summary>
internal sealed class Wording(Language language, Func<Remedy, string>? wordRemedy = null)
    : IFormatProvider,
        ICustomFormatter
{
    // Enough digits to recognise a value that was sent, and few enough to hide binary rounding.
    private const string DefaultNumberFormat = "G10";

    public Language Language => language;

    public string Of(Message message) => MessageCatalog.Template(message.GetType(), language).Fill(message, this);

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    /// <summary>
    /// Numbers are written as JSON takes them, whatever the language, so that they can be pasted back.
    /// </summary>
    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        arg switch
        {
            null => "null",
            string text => text,
            Text text => text.In(this),
            Message message => Of(message),
            Remedy remedy => wordRemedy?.Invoke(remedy) ?? remedy.ToString(),
            Enum option => Words.Of(option),
            double number => number.ToString(format ?? DefaultNumberFormat, CultureInfo.InvariantCulture),
            IFormattable value => value.ToString(format, CultureInfo.InvariantCulture),
            IEnumerable items => string.Join(", ", items.Cast<object?>().Select(item => Format(format, item, this))),
            _ => arg.ToString() ?? "",
        };
}
