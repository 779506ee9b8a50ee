using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Writing;

/// <summary>The words of sheets and charts that other parts need too.</summary>
public static class Labels
{
    /// <summary>In every language, so that the reader knows these sheets when a workbook of ours comes back.</summary>
    internal static readonly string[] NotesSheetNames =
    [
        .. Enum.GetValues<Language>().Select(language => new ReportMessages.NotesSheet().In(language)),
        .. Enum.GetValues<Language>().Select(language => new ReportMessages.ExpectancySheet().In(language)),
        .. CompletenessSheets.SheetNames.SelectMany(name => Enum.GetValues<Language>().Select(name.In)),
    ];

    public static string Of(Sex sex, Language language)
    {
        Message label = sex switch
        {
            Sex.Male => new SexLabelMessages.Males(),
            Sex.Female => new SexLabelMessages.Females(),
            _ => new SexLabelMessages.BothSexes(),
        };
        return label.In(language);
    }

    /// <summary>Such as 0, 1–4 or 85+.</summary>
    internal static string OfAgeGroup(double[] ages, int row)
    {
        var firstAge = (int)ages[row];
        if (row == ages.Length - 1)
            return $"{firstAge}+";

        var lastAge = (int)ages[row + 1] - 1;
        return lastAge == firstAge ? $"{firstAge}" : $"{firstAge}–{lastAge}";
    }
}
