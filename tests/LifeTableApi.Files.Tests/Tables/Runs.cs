using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Tests.Meaning;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Tables;

internal static class Runs
{
    public static TableQuery Rates { get; } = new(Measure.Mx, HoldsOnlyThis: true, new ReadOptions());

    /// <summary>A run with no keys. This pass reads no numbers, so one row stands for all.</summary>
    public static Run Under(string header, params string[] titles) => Of(Blocks.Under(header, titles));

    public static Run Of(Block block, params string[] keys) => new(block, keys, AgeRows("0"));
}
