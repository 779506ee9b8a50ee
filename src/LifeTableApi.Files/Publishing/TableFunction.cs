using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>A column of a life table, with the symbol that heads it and its line in the legend.</summary>
internal sealed record TableFunction(string Column, string Symbol, Message Meaning)
{
    /// <summary>The survival ratios that suit a table's ages; null if they give none.</summary>
    public static TableFunction? RatiosOf(Entry entry, Book book)
    {
        var letter = book.Say(new LegendMessages.RatioLetter());
        TableFunction[] layouts =
        [
            new("1Sx", $"{letter}(x)", new LegendMessages.OneYearRatio()),
            new(PrintColumns.RatiosIntoGroup, $"{letter}(x−5,x)", new LegendMessages.RatioIntoGroup()),
            new("Sx", $"{letter}(x,x+5)", new LegendMessages.FiveYearRatio()),
        ];
        return Array.Find(layouts, ratios =>
            entry.Columns.GetValueOrDefault(ratios.Column)?.Any(double.IsFinite) == true
        );
    }

    public string Explained(Book book) => $"{Symbol}: {book.Say(Meaning)}";
}
