namespace LifeTableApi.Files.Reading.Tables;

/// <param name="IsIncidental">From a title or a sheet's name, and so a key only if it varies across the file.</param>
internal readonly record struct KeyPart(string Name, string Value, bool IsIncidental);

/// <summary>Gathers all that may tell a table from the others in its file, but for its sex and its measure.</summary>
internal static class TableKey
{
    // Clients depend on these names.
    public const string Year = "year";
    public const string Heading = "heading";
    private const string Sex = "sex";
    private const string Sheet = "sheet";

    /// <summary>The name for a label above the columns: column, column2…</summary>
    public static string Column(int level) => Numbered("column", level);

    public static List<KeyPart> Of(Candidate table)
    {
        var (run, columns) = table;
        var roles = run.Block.Roles;
        var titles = run.Block.Titles;

        List<KeyPart> key = [];
        for (var i = 0; i < run.Keys.Length; i++)
        {
            // A sex that was not understood stays a key.
            var isSex = i == roles.SexKey && run.KeyedSex is not null;
            if (!isSex && i != roles.MeasureKey)
                Add(key, roles.Keys[i].Name, run.Keys[i], isIncidental: false);
        }
        foreach (var (name, value) in columns.Key)
            Add(key, name, value, isIncidental: false);

        if (titles.UnknownSex is { } unknown)
            Add(key, Sex, unknown, isIncidental: false);

        if (run.Block.Sheet.Name is { } sheet)
            Add(key, Sheet, sheet, isIncidental: true);

        for (var level = 0; level < titles.Levels.Count; level++)
            Add(key, Numbered("block", level), titles.Levels[level], isIncidental: true);

        if (titles.Year is { } year)
            Add(key, Year, year, isIncidental: true);

        return key;
    }

    /// <summary>A name that comes twice is marked with its place.</summary>
    private static void Add(List<KeyPart> key, string name, string value, bool isIncidental)
    {
        var uniqueName = Has(key, name) ? $"{name} ({key.Count + 1})" : name;
        key.Add(new KeyPart(uniqueName, value, isIncidental));
    }

    private static bool Has(List<KeyPart> key, string name)
    {
        foreach (var part in key)
        {
            if (part.Name == name)
                return true;
        }
        return false;
    }

    private static string Numbered(string name, int index) =>
        index == 0 ? name : name + (index + 1).ToString(CultureInfo.InvariantCulture);
}
