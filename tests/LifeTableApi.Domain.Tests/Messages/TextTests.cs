using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tests.Messages;

public class TextTests
{
    private static readonly Remedy PerThousand = Remedy.InBody("per", "1000");

    [Theory]
    [InlineData(Language.English, "At 0, 5 the rates are 0.13, 2.")]
    [InlineData(Language.Spanish, "Las tasas son 0,13; 2 en 0, 5.")]
    public void Each_language_puts_the_arguments_in_its_own_order(Language language, string expected)
    {
        var message = new SampleMessages.RatesAtAges([0, 5], [0.1289, 2]);

        Assert.Equal(expected, message.In(language));
    }

    [Fact]
    public void A_doubled_brace_is_a_brace()
    {
        var message = new SampleMessages.InBraces("age");

        Assert.Equal("Send {age} or {name}.", message.In(Language.English));
    }

    [Theory]
    [InlineData(OptionPlace.Body, "Try per: 1000.")]
    [InlineData(OptionPlace.Query, "Try per=1000.")]
    public void A_remedy_reads_as_the_HTTP_API_takes_it(OptionPlace place, string expected)
    {
        var message = new SampleMessages.TryOption(PerThousand with { Place = place });

        Assert.Equal(expected, message.In(Language.English));
    }

    [Fact]
    public void Another_front_end_words_a_remedy_for_its_own_user()
    {
        Text text = new CommonMessages.AboutPart("deaths", new SampleMessages.TryOption(PerThousand));

        var forCommandLine = text.In(Language.Spanish, remedy => $"--{remedy.Option} {remedy.Value}");

        Assert.Equal("deaths: Pruebe --per 1000.", forCommandLine);
    }

    [Fact]
    public void A_text_gives_the_remedies_of_the_texts_within_it()
    {
        Text text = new CommonMessages.AboutPart("deaths", new SampleMessages.TryOption(PerThousand));

        Assert.Equal([PerThousand], text.Remedies);
    }

    [Fact]
    public void A_program_with_no_catalogs_gives_its_own_sentences()
    {
        var text = new Text($"q0 is {0.5}", $"q0 es {0.5}");

        Assert.Equal("q0 es 0,5", text.In(Language.Spanish));
    }
}
