namespace LifeTableApi.Tests.Design;

/// <summary>The host's root uses the features, the features use the plumbing, and nothing goes the other way.</summary>
public class LayerTests
{
    private const string Host = "LifeTableApi";
    private const string Features = Host + ".Features.";

    private static readonly FolderUse[] HostUses = FolderUses.In(Host);

    public static TheoryData<string> Projects => [Host, "LifeTableApi.Domain", "LifeTableApi.Files"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_sibling_folders_use_each_other_in_a_cycle(string project) =>
        AssertNone(FolderCycles.Among(FolderUses.In(project).Where(use => !use.IsWithinOneBranch)));

    [Fact]
    public void No_cycle_in_the_host_runs_between_a_folder_and_its_subfolders() =>
        AssertNone(FolderCycles.Among(HostUses));

    [Fact]
    public void A_namespace_of_the_host_is_its_folder() => Assert.Empty(FolderUses.MisplacedFiles(Host));

    [Fact]
    public void The_plumbing_uses_no_feature() =>
        AssertNone(HostUses.Where(use => IsPlumbing(use.From) && IsFeature(use.To)));

    [Fact]
    public void No_feature_uses_another()
    {
        var betweenFeatures = HostUses.Where(use => IsFeature(use.From) && IsFeature(use.To));

        AssertNone(betweenFeatures.Where(use => FeatureOf(use.From) != FeatureOf(use.To)));
    }

    [Fact]
    public void Nothing_but_the_program_uses_the_route_table() => AssertNone(HostUses.Where(use => use.To == Host));

    [Fact]
    public void Every_calculation_is_in_a_feature() =>
        Assert.All(Operations.All, operation => Assert.StartsWith(Features, operation.GetType().Namespace));

    [Fact]
    public void A_cycle_through_subfolders_is_found()
    {
        FolderUse[] uses =
        [
            new("Root.A.Inner", "Root.B", Where: "first step"),
            new("Root.B", "Root.C", Where: "second step"),
            new("Root.C", "Root.A.Other", Where: "third step"),
            new("Root.C", "Root.D", Where: "outside the cycle"),
        ];

        Assert.Equal(["first step", "second step", "third step"], FolderCycles.Among(uses).Select(use => use.Where));
    }

    [Fact]
    public void A_folder_and_its_subfolder_can_make_a_cycle()
    {
        FolderUse[] uses = [new("Root.A", "Root.A.Inner", Where: "down"), new("Root.A.Inner", "Root.A", Where: "up")];

        Assert.Equal(["down", "up"], FolderCycles.Among(uses).Select(use => use.Where));
    }

    private static bool IsFeature(string folder) => folder.StartsWith(Features, StringComparison.Ordinal);

    private static bool IsPlumbing(string folder) => folder != Host && !IsFeature(folder);

    private static string FeatureOf(string folder) => folder[Features.Length..].Split('.')[0];

    /// <summary>Lists every use in full, which Assert.Empty would not.</summary>
    private static void AssertNone(IEnumerable<FolderUse> forbidden)
    {
        var found = forbidden.Distinct().ToList();
        Assert.True(found.Count == 0, string.Join(Environment.NewLine, found));
    }
}
