using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Tests.Vocabulary;

public class AgeLabelTests
{
    [Theory]
    [InlineData("5")]
    [InlineData("5.0")]
    [InlineData("5 ans")]
    [InlineData("5.0e+00")]
    public void One_number_gives_only_the_start(string text) => Assert.Equal(AgeLabel.From(5), AgeLabels.Parse(text));

    [Theory]
    [InlineData("<1", 0, 1)]
    [InlineData("Moins d'un an", 0, 1)]
    [InlineData("1–4 (a)", 1, 5)]
    [InlineData("1 to under 5", 1, 5)]
    [InlineData("De 5 a 9 años", 5, 10)]
    [InlineData("Age at death, 5 to 9 years", 5, 10)]
    [InlineData("Edad del fallecido: menos de 1 año", 0, 1)]
    [InlineData("0-4 a 5-9", 0, 5)]
    public void A_closed_group_ends_at_the_next_age(string text, int start, int end) =>
        Assert.Equal(AgeLabel.Closed(start, end), AgeLabels.Parse(text));

    [Theory]
    [InlineData("85+")]
    [InlineData("85 y más")]
    [InlineData("85-")]
    [InlineData("85-999")]
    public void An_open_group_is_known(string text) => Assert.Equal(AgeLabel.Open(85), AgeLabels.Parse(text));

    [Theory]
    [InlineData("04-Jan", 1, 5)]
    [InlineData("2024-05-09", 5, 10)]
    [InlineData("oct-14", 10, 15)]
    [InlineData("45295", 1, 5)]
    public void A_group_that_became_a_date_is_recovered(string text, int start, int end) =>
        Assert.Equal(AgeLabel.Closed(start, end) with { FromDate = true }, AgeLabels.Parse(text));

    [Theory]
    [InlineData("Pb", nameof(AgeKind.Birth))]
    [InlineData("No especificado", nameof(AgeKind.Unknown))]
    [InlineData("999", nameof(AgeKind.Unknown))]
    [InlineData("All ages", nameof(AgeKind.Total))]
    [InlineData("0.5", nameof(AgeKind.None))]
    [InlineData("2020", nameof(AgeKind.None))]
    [InlineData("Table 5", nameof(AgeKind.None))]
    public void Other_labels_are_told_from_ages(string text, string kind) =>
        Assert.Equal(kind, AgeLabels.Parse(text).Kind.ToString());
}
