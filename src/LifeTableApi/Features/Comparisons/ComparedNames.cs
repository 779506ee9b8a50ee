using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Charts;
using LifeTableApi.Reference;

namespace LifeTableApi.Features.Comparisons;

/// <summary>
/// What a chart calls the two tables: the client's label, or else the stored table's name or the model's.
/// </summary>
internal sealed record ComparedNames(string First, string Second)
{
    public static ComparedNames Of(ComparisonRequest request, ComparisonShare origins, Language language)
    {
        var firstPlace = new ComparisonMessages.FirstTable().In(language);
        var secondPlace = new ComparisonMessages.SecondTable().In(language);
        var first = request.FirstLabel ?? NameOf(origins.First, language) ?? firstPlace;
        var second = request.SecondLabel ?? NameOf(origins.Second, language) ?? secondPlace;

        // Such as two levels of one model.
        return first == second ? new($"{firstPlace} ({first})", $"{secondPlace} ({second})") : new(first, second);
    }

    private static string? NameOf(TableOrigin origin, Language language) =>
        origin.Family is { } family ? FamilyNames.Of(family).In(language) : origin.Stored;
}
