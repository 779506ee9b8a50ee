using System.Globalization;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Uploads;

/// <summary>
/// The reading options of each part of an upload. Whatever <see cref="ReadingOptions"/> reads can be given for one part
/// by its name, as in deaths.separator=tab, and then outranks the same option without a name.
/// </summary>
internal sealed class UploadOptions
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly PartPair[] pairs;
    private readonly Sex? sex;
    private readonly double? per;
    private readonly ReadingOptions common;
    private readonly Dictionary<string, string> shared;
    private readonly Dictionary<Measure, Dictionary<string, string>> own = [];
    private readonly List<string> given;

    /// <summary>Leaves its faults in the reader, and any option that is not about reading unread.</summary>
    public UploadOptions(HttpRequest request, QueryReader query, IEnumerable<PartPair> pairs, bool readsPer = false)
    {
        this.pairs = [.. pairs];

        // The sex is a field of the request, and also chooses among a file's tables.
        sex = Words.Parse<Sex>(request.Query["sex"]);

        var unread = query.Unread.ToArray();
        common = new ReadingOptions(query, this.pairs, sex);
        given = [.. unread.Except(query.Unread)];
        shared = given.ToDictionary(name => name, name => request.Query[name].ToString(), AnyCase);

        per = readsPer ? query.Value("per", Unit, "1", "1000", "100000") : null;
        if (per is not null)
            given.Add("per");

        foreach (var part in this.pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct())
            own[part] = ReadOwn(part, request, query);
    }

    /// <summary>The names of the reading options that the query has.</summary>
    public IReadOnlyList<string> Given => given;

    /// <summary>Those that name no part.</summary>
    public ReadOptions Common => common.For(Measure.Other);

    /// <summary>Whether a part's name can be put before the option.</summary>
    public static bool IsAboutReading(string option)
    {
        var query = new QueryReader(QueryVariant.Of([new(option, "")]));
        _ = new ReadingOptions(query, pairs: [], sex: null);
        return !query.Unread.Any();
    }

    public ReadOptions For(Measure measure) =>
        OwnOf(measure).Count == 0 ? common.For(measure) with { Per = per } : For(measure, SharedWith(measure));

    /// <param name="fromShared">In place of <see cref="SharedWith"/>.</param>
    public ReadOptions For(Measure measure, IReadOnlyDictionary<string, string> fromShared)
    {
        var query = new QueryReader(QueryVariant.Of(fromShared.Concat(OwnOf(measure))));
        return new ReadingOptions(query, pairs, sex).For(measure) with { Per = per };
    }

    /// <summary>The options that name no part, and that this part has none of its own for.</summary>
    public Dictionary<string, string> SharedWith(Measure measure) =>
        shared.Where(option => !OwnOf(measure).ContainsKey(option.Key)).ToDictionary(AnyCase);

    public bool NamesColumnsOf(Measure measure) => For(measure).Columns.ContainsKey(measure);

    /// <summary>Whether the options give two measures different cells of one file.</summary>
    public bool SetApart(Measure first, Measure second) =>
        For(first).Sheet != For(second).Sheet || !OwnCells(first).SetEquals(OwnCells(second));

    private static double? Unit(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var unit) && double.IsFinite(unit) && unit >= 1
            ? unit
            : null;

    private static bool ChoosesCells(string option) =>
        AnyCase.Equals(option, "range") || option.StartsWith("filter.", StringComparison.OrdinalIgnoreCase);

    private HashSet<KeyValuePair<string, string>> OwnCells(Measure measure) =>
        [.. OwnOf(measure).Where(option => ChoosesCells(option.Key))];

    private Dictionary<string, string> OwnOf(Measure measure) => own.GetValueOrDefault(measure) ?? [];

    private Dictionary<string, string> ReadOwn(Measure part, HttpRequest request, QueryReader query)
    {
        var partName = ReadOptions.NameOf(part);
        var prefix = partName + ".";
        var options = query
            .Unread.Where(name => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .ToDictionary(name => name[prefix.Length..], name => request.Query[name][0] ?? "", AnyCase);
        if (options.Count == 0)
            return options;

        var partQuery = new QueryReader(QueryVariant.Of(options));
        _ = new ReadingOptions(partQuery, pairs: [], sex);
        foreach (var fault in partQuery.Faults)
            query.Refuse(Excerpt.Of(prefix + fault.Path), new CommonMessages.AboutPart(partName, fault.Message));

        // What is left, such as first.date, is a field of the request.
        foreach (var name in partQuery.Unread)
            options.Remove(name);

        foreach (var name in options.Keys)
        {
            query.Text(prefix + name);
            given.Add(prefix + name);
        }
        return options;
    }
}
