namespace LifeTableApi.Domain.Indirect;

/// <summary>What respondents told a census or survey of one parent, in consecutive five-year groups.</summary>
/// <param name="FirstAge">Of the youngest group: 5, 10, 15…</param>
/// <param name="Alive">The share whose parent is alive, among those who know.</param>
/// <param name="MeanAge">The parents' mean age at their children's births, weighted by births.</param>
public sealed record ParentsAlive(
    Parent Parent,
    DateOnly Date,
    int FirstAge,
    IReadOnlyList<double> Alive,
    double? MeanAge = null
)
{
    public const int YoungestAge = 5;

    /// <summary>The start of the oldest group that any equation uses.</summary>
    public const int OldestAge = 45;

    internal const int Width = 5;

    public double MeanAgeOrUsual => MeanAge ?? Parent.UsualMeanAge();

    internal int LastAge => FirstAge + Width * (Alive.Count - 1);

    /// <summary>S(x).</summary>
    internal double ShareAt(int age) => Alive[(age - FirstAge) / Width];

    internal void RequireUsable()
    {
        var hasGroups = Alive.Count > 0 && FirstAge >= YoungestAge && FirstAge % Width == 0 && LastAge <= OldestAge;
        if (!hasGroups || !Alive.All(share => share is > 0 and <= 1))
            throw new ArgumentException("Each five-year group, from 5 to 45, needs a share above 0 and at most 1.");
    }
}
