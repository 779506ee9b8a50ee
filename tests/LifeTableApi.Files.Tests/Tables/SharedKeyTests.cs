using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Tests.Tables;

public class SharedKeyTests
{
    [Fact]
    public void Keys_with_different_names_match_by_their_values()
    {
        var shared = SharedKeys.Of([Key("Año", "2019", "2020")], [Key("Area", "N", "S"), Key("Year", "2020")]);

        Assert.Equal("Año", shared.InFirstFile("Year"));
    }

    [Fact]
    public void A_key_that_varies_in_one_file_alone_lets_a_table_serve_twice() =>
        Assert.False(SharedKeys.Of([Key("Cause", "A", "B")], []).IsOneToOne);

    [Theory]
    [InlineData("01", "1")]
    [InlineData("México", "MEXICO")]
    public void Partners_may_spell_a_key_differently(string one, string other) =>
        Assert.Equal(Signature(one), Signature(other));

    private static string Signature(string area) =>
        new SharedKeys(["Area"], ["Area"], [KeySurvey.Comparable], IsOneToOne: true).Signature(
            Sex.Male,
            [KeyValuePair.Create("Area", area)],
            ["Area"]
        );

    private static KeySurvey Key(string name, params string[] values)
    {
        var key = new KeySurvey(name, isIncidental: false);
        foreach (var value in values)
            key.Add(value);

        return key;
    }
}
