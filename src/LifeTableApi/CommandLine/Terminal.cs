using LifeTableApi.Domain.Messages;

namespace LifeTableApi.CommandLine;

/// <summary>Speaks to the user at the prompt, in their language.</summary>
internal sealed class Terminal(Language language)
{
    // In the order in which POSIX consults them.
    private static readonly string[] LocaleVariables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    public Language Language => language;

    /// <summary>Writes a line to standard error. A progress bar takes this over while it is drawn.</summary>
    public Action<string> WriteRemark { get; set; } = line => Console.Error.WriteLine(line);

    /// <summary>By the option, then by the locale, such as pt_BR.UTF-8, then English.</summary>
    public static Terminal For(string? languageOption)
    {
        var locale = LocaleVariables
            .Select(Environment.GetEnvironmentVariable)
            .FirstOrDefault(value => !string.IsNullOrEmpty(value));
        var ofLocale = LanguageTags.Parse(locale?.Split('_', '.')[0]);
        return new Terminal(LanguageTags.Parse(languageOption) ?? ofLocale ?? Language.English);
    }

    /// <summary>On standard output.</summary>
    public void Answer(Text text) => Console.Out.WriteLine(text.In(language));

    /// <summary>On standard error. Text from a file must not be able to command the terminal.</summary>
    public void Remark(Text text) =>
        WriteRemark(string.Concat(text.In(language).Select(letter => char.IsControl(letter) ? ' ' : letter)));
}
