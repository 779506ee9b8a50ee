using System.Text.Json;
using System.Text.RegularExpressions;
using LifeTableApi.Batches;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Charts;

namespace LifeTableApi.Tests.Design;

public partial class MessageCatalogTests
{
    private static readonly Type[] AllMessages =
    [
        .. new[] { typeof(Message), typeof(ChartKind), typeof(Program) }
            .SelectMany(type => type.Assembly.GetTypes())
            .Where(type => type.IsSubclassOf(typeof(Message)) && !type.IsAbstract),
    ];

    public static TheoryData<string> Languages => [.. LanguageTags.All];

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_language_has_every_message_and_no_other(string language)
    {
        foreach (var group in AllMessages.GroupBy(message => message.DeclaringType!))
        {
            var declared = group.Select(message => message.Name);
            var worded = Catalog(group.Key, language).Keys;

            Assert.Equal(declared.Order(), worded.Order());
        }
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_sentence_has_all_the_arguments_of_its_message_and_no_other(string language)
    {
        Assert.All(AllMessages, message =>
        {
            var declared = message
                .GetProperties()
                .Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));
            var used = Placeholders(Sentence(message, language))
                .Select(placeholder => placeholder.Groups["name"].Value);

            Assert.Equal(declared.Order(), used.Distinct().Order());
        });
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_sentence_rounds_its_numbers_as_the_English_does(string language)
    {
        Assert.All(AllMessages, message =>
        {
            var english = Placeholders(Sentence(message, "en")).Select(WithoutChoices);
            var translated = Placeholders(Sentence(message, language)).Select(WithoutChoices);

            Assert.Equal(english.Distinct().Order(), translated.Distinct().Order());
        });
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_sentence_has_no_stray_brace(string language)
    {
        Assert.All(AllMessages, message =>
        {
            var withoutPlaceholders = Placeholder().Replace(Sentence(message, language), "");

            Assert.False(withoutPlaceholders.ContainsAny('{', '}'), message.FullName);
        });
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_sentence_has_no_stray_bracket(string language) =>
        Assert.All(AllMessages, message => Assert.DoesNotMatch("[⟦⟧]", Prose(message, language)));

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_sentence_marks_what_looks_like_a_name_of_the_API(string language) =>
        Assert.All(AllMessages, message => Assert.DoesNotMatch(ApiName(), Prose(message, language)));

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_marked_route_exists(string language)
    {
        var batches = new BatchRoutes(LifeTableApi.Operations.All).Names.Select(name => "batch/" + name);
        var routes = LifeTableApi.Operations.All.Select(operation => operation.Route).Concat(batches);

        var marked = AllMessages.SelectMany(message => MarkedRoute().Matches(Sentence(message, language)));

        Assert.Empty(marked.Select(mark => mark.Groups["route"].Value).Except(routes));
    }

    [Fact]
    public void No_message_is_worded_in_the_code()
    {
        // These keep the two-sentence overloads that programs written against 1.0.0 call.
        var allowed = Repository.PathOf(Path.Combine("src", "LifeTableApi.Domain", "Messages"));
        var sources = Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories);
        var others = sources.Where(file => !file.StartsWith(allowed, StringComparison.Ordinal));

        Assert.DoesNotContain(others, file => TwoSentences().IsMatch(File.ReadAllText(file)));
    }

    [GeneratedRegex(""" \$"[^"\n]*[a-z]\s[a-z][^"\n]*",\s*\$"[^"\n]*"\s*\) """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TwoSentences();

    /// <summary>Such as netMigration, closure.law or projections/automatic. nLx is a symbol.</summary>
    [GeneratedRegex(@"\b[a-z]{2,}[A-Z]|\b[a-z]{3,}\.[a-z]{2,}|\b(life-tables|projections)/|\bfrom-[a-z]")]
    private static partial Regex ApiName();

    [GeneratedRegex("⟦route:(?<route>[^{|⟧]+)[|⟧]")]
    private static partial Regex MarkedRoute();

    [GeneratedRegex("⟦[^⟦⟧]+⟧")]
    private static partial Regex Mark();

    /// <summary>A sentence without its marks and arguments.</summary>
    private static string Prose(Type message, string language) =>
        Placeholder().Replace(Mark().Replace(Sentence(message, language), " "), " ");

    /// <summary>The translations of an option's words are no rounding.</summary>
    private static string WithoutChoices(Match placeholder) =>
        placeholder.Value.Contains('=') ? $"{{{placeholder.Groups["name"]}}}" : placeholder.Value;

    private static IEnumerable<Match> Placeholders(string sentence) =>
        Placeholder().Matches(sentence).Where(match => match.Groups["name"].Success);

    private static string Sentence(Type message, string language) =>
        Catalog(message.DeclaringType!, language)[message.Name];

    private static Dictionary<string, string> Catalog(Type group, string language)
    {
        var fileName = $"{group.Name}.{language}.json";
        using var file = group.Assembly.GetManifestResourceStream(fileName);
        Assert.True(file is not null, $"{fileName} is missing.");

        return JsonSerializer.Deserialize<Dictionary<string, string>>(file, JsonSerializerOptions.Strict)!;
    }

    [GeneratedRegex(@"\{\{|\}\}|\{(?<name>\w+)(:[^{}]+)?\}")]
    private static partial Regex Placeholder();
}
