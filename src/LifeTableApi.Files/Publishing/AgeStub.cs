using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

internal static class AgeStub
{
    /// <summary>The groups 0, 1–4… to the open one.</summary>
    public static PrintedColumn Of(double[] ages, Book book) =>
        new(book.Say(new ReportColumnMessages.Age()))
        {
            Texts = [.. ages.Select((_, row) => Labels.OfAgeGroup(ages, row))],
        };
}
