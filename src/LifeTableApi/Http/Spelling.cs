namespace LifeTableApi.Http;

/// <summary>Finds the name that was probably meant by a mistyped one.</summary>
internal static class Spelling
{
    // One slip is forgiven for each few letters, so that a short name is not matched to every other.
    private const int LettersPerSlip = 3;
    private const int MostSlips = 3;

    /// <summary>Null if none is near.</summary>
    public static string? Nearest(string given, IEnumerable<string> names)
    {
        var forgiven = Math.Min(given.Length / LettersPerSlip, MostSlips);
        return names
            .Where(name => Math.Abs(name.Length - given.Length) <= forgiven)
            .Select(name => (Name: name, Slips: Slips(given.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(near => near.Slips <= forgiven)
            .OrderBy(near => near.Slips)
            .Select(near => near.Name)
            .FirstOrDefault();
    }

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour, to make one word the other.</summary>
    private static int Slips(string one, string other)
    {
        // slips[i, j] is for the first i letters of one and the first j of the other.
        var slips = new int[one.Length + 1, other.Length + 1];
        for (var i = 0; i <= one.Length; i++)
        {
            for (var j = 0; j <= other.Length; j++)
                slips[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
        }
        return slips[one.Length, other.Length];

        int Cheapest(int i, int j)
        {
            var byAddingOrDropping = Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1;
            var byChanging = slips[i - 1, j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
            var cheapest = Math.Min(byAddingOrDropping, byChanging);

            var areSwapped = i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
            return areSwapped ? Math.Min(cheapest, slips[i - 2, j - 2] + 1) : cheapest;
        }
    }
}
