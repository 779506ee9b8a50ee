using System.Collections;
using System.Globalization;

namespace LifeTableApi.Domain.Messages;

/// <summary>Writes messages and their arguments for one audience.</summary>
internal sealed class Wording(Audience audience, Func<Remedy, string>? wordRemedy = null)
    : IFormatProvider,
        ICustomFormatter
{
    // Enough digits to recognise a value that was sent, and few enough to hide binary rounding.
    private const string DefaultNumberFormat = "G10";

    private readonly NumberFormatInfo numbers = LanguageNumbers.Of(audience.Language);

    /// <summary>For what is to be typed into a request, whatever the language around it.</summary>
    public static Wording AsTyped { get; } = new(Language.English);

    public Language Language => audience.Language;

    public string Of(Message message) => MessageCatalog.Template(message.GetType(), Language).Fill(message, this);

    public string Of(Mention mention) => audience.Naming?.Invoke(mention) ?? mention.Plain;

    public string Aside(string text) => audience.Naming is null ? text : "";

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    /// <summary>Numbers have the language's decimal mark, and no mark of thousands.</summary>
    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        arg switch
        {
            null => "null",
            string text => Quoted(Chosen(format, text)),
            Text text => text.In(this),
            Message message => Of(message),
            Mention mention => Of(mention),
            Remedy remedy => wordRemedy?.Invoke(remedy) ?? Of(Mention.Of(remedy)),
            Enum option => Chosen(format, Words.Of(option)),
            double number => number.ToString(format ?? DefaultNumberFormat, numbers),
            IFormattable value => value.ToString(format, CultureInfo.InvariantCulture),
            IEnumerable items => List(format, [.. items.Cast<object?>()]),
            _ => Quoted(arg.ToString() ?? ""),
        };

    /// <summary>A catalog can translate an option's word, as in {sex:male=hombres;female=mujeres}.</summary>
    private static string Chosen(string? choices, string word)
    {
        var start = word + "=";
        var choice = choices?.Split(';').FirstOrDefault(one => one.StartsWith(start, StringComparison.Ordinal));
        return choice is null ? word : choice[start.Length..];
    }

    private string Quoted(string text) => audience.ReadsMarks ? Mention.WithoutMarks(text) : text;

    /// <summary>Semicolons part numbers that have decimal commas.</summary>
    private string List(string? format, object?[] items)
    {
        var texts = Array.ConvertAll(items, item => Format(format, item, this));
        var hasDecimalComma = items is [double, ..] && texts.Any(text => text.Contains(','));
        return string.Join(hasDecimalComma ? "; " : ", ", texts);
    }
}
