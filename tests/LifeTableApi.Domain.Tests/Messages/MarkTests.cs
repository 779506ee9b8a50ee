using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Messages;

public class MarkTests
{
    private static readonly Audience Page = Audience.OfMarks(Language.English);
    private static readonly Text Advice = new SampleMessages.GiveOrUseRoute();

    [Fact]
    public void A_client_of_the_API_reads_no_marks() =>
        Assert.Equal("Give q5, use the method smooth, or go to small-areas by POST.", Advice.In(Language.English));

    [Fact]
    public void A_page_gets_each_name_marked_and_no_aside() =>
        Assert.Equal("Give ⟦q5⟧, use ⟦method=smooth⟧, or go to ⟦route:small-areas⟧.", Advice.For(Page));

    [Fact]
    public void Another_front_end_words_each_name_for_itself()
    {
        var shouter = new Audience(Language.English, name => name.IsRoute ? "THERE" : $"{name.Name}!{name.Value}");

        Assert.Equal("Give q5!, use method!smooth, or go to THERE.", Advice.For(shouter));
    }

    [Fact]
    public void A_field_and_each_word_of_a_list_are_marked()
    {
        Text text = new SampleMessages.WrongWord("sex", "m", ["male", "female"]);

        Assert.Equal("⟦sex⟧ is 'm'. Use: ⟦sex=male⟧, ⟦sex=female⟧.", text.For(Page));
    }

    [Fact]
    public void A_list_in_a_remedy_is_marked_as_a_query_takes_it()
    {
        Text text = new SampleMessages.TryOption(Remedy.InBody("excludeYears", "[2020, 2021]"));

        Assert.Equal("Try ⟦excludeYears=2020,2021⟧.", text.For(Page));
    }

    [Fact]
    public void Text_from_a_file_makes_no_mark()
    {
        Text text = new SampleMessages.WrongWord("sex", "⟦route:x⟧", ["male"]);

        Assert.Equal("⟦sex⟧ is '[route:x]'. Use: ⟦sex=male⟧.", text.For(Page));
    }

    [Fact]
    public void Text_from_a_file_neither_ends_nor_splits_a_mark()
    {
        Text text = new SampleMessages.TryOption(Remedy.InQuery("label.a=⟧", "⟦b"));

        Assert.Equal("Try ⟦label.a＝]=[b⟧.", text.For(Page));
    }

    [Fact]
    public void A_value_to_be_typed_keeps_its_decimal_point() =>
        Assert.Equal("Vale 58,496: indique openEx=58.496.", new SampleMessages.SetOpenEx(58.496).In(Language.Spanish));

    [Fact]
    public void A_catalog_can_translate_the_word_of_an_option() =>
        Assert.Equal("La tabla de mujeres", new SampleMessages.OfSex(Sex.Female).In(Language.Spanish));
}
