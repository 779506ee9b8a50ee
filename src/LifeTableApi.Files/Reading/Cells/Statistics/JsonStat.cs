using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <summary>Tells JSON-stat, and PxWeb's own JSON, from other JSON, such as a batch of requests.</summary>
public static partial class JsonStat
{
    /// <summary>
    /// By a member that only JSON-stat has. Its values may come first, and be longer than the sample.
    /// </summary>
    public static bool Starts(string sample) =>
        PxWebJsonSource.Recognises(sample)
        || (sample.AsSpan().TrimStart().StartsWith('{') && OwnMember().IsMatch(sample));

    [GeneratedRegex(
        """
            "class" \s*:\s* "(dataset|collection)" \s*[,}] (?<! "key" \s*:\s* \{[^}]*\}? )
            | "dimension" \s*:\s* \{
            | "(value|status)" \s*:\s* ( \[ | \{ \s* "[0-9]+" )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OwnMember();
}
