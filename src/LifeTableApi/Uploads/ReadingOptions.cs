using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Http;

namespace LifeTableApi.Uploads;

/// <summary>What a query string says about how to read a file.</summary>
internal sealed partial class ReadingOptions
{
    private static readonly OrderedDictionary<string, char?> Separators = new()
    {
        ["comma"] = ',',
        ["semicolon"] = ';',
        ["tab"] = '\t',
        ["pipe"] = '|',
        ["space"] = ' ',
    };

    private static readonly Measure[] Nameable = [.. Enum.GetValues<Measure>().Except([Measure.Other, Measure.Width])];

    private readonly ReadOptions common;
    private readonly Dictionary<Measure, string?> ownSheets;

    /// <param name="pairs">Their measures may each name a sheet, as in sheet.deaths.</param>
    /// <param name="sex">The sex of tables that state none.</param>
    public ReadingOptions(QueryReader query, IEnumerable<PartPair> pairs, Sex? sex)
    {
        var readBefore = query.Known.Count;

        common = ForCells(query).WithLayout(query) with
        {
            DecimalMark = query.Value("decimal", DecimalMark, "comma", "point"),
            AgeColumn = query.Text("column.age"),
            KeyColumns = ColumnList(query, "keys"),
            Columns = NamedColumns(query, Nameable, ReadOptions.NameOf),
            AnswerColumns = NamedColumns(query, Enum.GetValues<Answer>(), ReadOptions.NameOf),
            SexCodes = query.Value("sexCodes", SexCodes, "1:male,2:female") ?? [],
            MissingDeathsAreZero =
                query.Value("missingDeaths", word => word == "zero" ? word : null, "zero") is not null,
            YearSpan = query.Value("yearSpan", YearSpan.Parse, "1950-2020", "1950-"),
            Sex = sex,
        };

        var paired = pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct();
        ownSheets = paired.ToDictionary(
            measure => measure,
            measure => query.Text($"sheet.{ReadOptions.NameOf(measure)}")
        );

        Given = [.. query.Known.Skip(readBefore).Where(query.Has)];
    }

    public static string[] SeparatorNames => [.. Separators.Keys];

    /// <summary>The names of the options that the query has.</summary>
    public IReadOnlyList<string> Given { get; }

    /// <summary>Only the options that decide how a file is cut into cells.</summary>
    public static ReadOptions ForCells(QueryReader query) =>
        new()
        {
            Sheet = query.Text("sheet"),
            Separator = query.Value("separator", Separators.GetValueOrDefault, SeparatorNames),
            Encoding = query.Value("encoding", TextEncoding.Named, "utf-8", "utf-16", "windows-1252", "ibm850"),
        };

    public ReadOptions For(Measure measure) =>
        common with
        {
            Sheet = ownSheets.GetValueOrDefault(measure) ?? common.Sheet,
        };

    public bool NamesColumnsOf(Measure measure) => common.Columns.ContainsKey(measure);

    private static char? DecimalMark(string name) =>
        name switch
        {
            "comma" or "," => ',',
            "point" or "." => '.',
            _ => null,
        };

    private static Dictionary<T, string[]> NamedColumns<T>(QueryReader query, T[] contents, Func<T, string> nameOf)
        where T : notnull
    {
        Dictionary<T, string[]> columns = [];
        foreach (var content in contents)
        {
            if (ColumnList(query, $"column.{nameOf(content)}") is { } names)
                columns[content] = names;
        }
        return columns;
    }

    private static string[]? ColumnList(QueryReader query, string option)
    {
        if (query.Text(option) is not { } list)
            return null;

        var names = CommaOutsideBrackets().Split(list).Select(name => name.Trim());
        return [.. names.Where(name => name.Length > 0)];
    }

    /// <summary>From a list such as 1:male,2:female; null if it is not one.</summary>
    private static Dictionary<string, Sex>? SexCodes(string list)
    {
        Dictionary<string, Sex> codes = [];
        foreach (var entry in list.Split(','))
        {
            if (entry.Split(':', StringSplitOptions.TrimEntries) is not [var code, var word])
                return null;
            if (Words.Parse<Sex>(word) is not { } sex)
                return null;
            codes[code] = sex;
        }
        return codes;
    }

    /// <summary>A comma inside brackets belongs to a heading, as in m(x,n).</summary>
    [GeneratedRegex(@",(?![^()]*\))")]
    private static partial Regex CommaOutsideBrackets();
}
