using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Browser.Tests;

/// <summary>The catalogs in wwwroot/messages. These tests need no browser.</summary>
public sealed class PageCatalogTests
{
    private static readonly Dictionary<string, string> English = PageSource.Catalog("en");

    /// <summary>Groups whose keys the page puts together, from the name of a field, a step or the like.</summary>
    private static readonly string[] NamedGroups =
    [
        "about",
        "calculation",
        "chart",
        "column",
        "estimate",
        "field",
        "hint",
        "language",
        "lead",
        "method",
        "role",
        "step",
        "term",
        "title",
        "way",
    ];

    public static TheoryData<string> Languages => [.. LanguageTags.All];

    [Fact]
    public void The_page_offers_the_languages_that_the_service_speaks()
    {
        Assert.Equal(LanguageTags.All.Order(), PageSource.Languages().Order());
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_language_has_every_message_and_no_other(string language)
    {
        Assert.Equal(English.Keys.Order(), PageSource.Catalog(language).Keys.Order());
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_sentence_has_the_arguments_that_the_English_has(string language)
    {
        Assert.All(PageSource.Catalog(language), message =>
        {
            var expected = PageSource.ArgumentsOf(English[message.Key]);

            Assert.Equal(expected.Order(), PageSource.ArgumentsOf(message.Value).Order());
        });
    }

    [Fact]
    public void Every_key_that_the_page_uses_exists()
    {
        var used = PageSource.MessageUses().Select(use => use.Key);

        Assert.Empty(used.Except(English.Keys));
    }

    [Fact]
    public void Every_message_is_used()
    {
        var used = PageSource.MessageUses().Select(use => use.Key);
        var spelledOut = English.Keys.Where(key => !NamedGroups.Contains(key.Split('.')[0]));

        Assert.Empty(spelledOut.Except(used));
    }

    [Fact]
    public void The_page_gives_each_message_its_arguments_and_no_other()
    {
        Assert.All(PageSource.MessageUses(), use =>
        {
            var expected = PageSource.ArgumentsOf(English[use.Key]);

            Assert.Equal(expected.Order(), use.Arguments.Order());
        });
    }

    [Theory]
    [InlineData(typeof(Sex))]
    [InlineData(typeof(ModelFamily))]
    public void Every_word_that_the_API_may_answer_with_has_a_term(Type options)
    {
        var keys = Words.All(options).Select(word => $"term.{word}");

        Assert.Empty(keys.Except(English.Keys));
    }
}
