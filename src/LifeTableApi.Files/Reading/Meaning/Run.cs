using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>What the third pass gives: consecutive rows of a block that have the same keys.</summary>
/// <param name="Keys">The text in each of the block's key columns.</param>
/// <param name="Rows">With any strays among them.</param>
internal sealed record Run(Block Block, string[] Keys, List<AgeRow> Rows)
{
    /// <summary>What the column of sexes says, if there is one and it is understood.</summary>
    public Sex? KeyedSex { get; init; }

    /// <summary>What the column of measures says, if there is one.</summary>
    public Heading? KeyedMeasure { get; init; }

    /// <summary>A key that may give the sex with something else, as "1949/51 F" and "Female deaths" do.</summary>
    public Heading? SexLabel { get; init; }

    /// <summary>Rows that were only counted, and are not among <see cref="Rows"/>.</summary>
    public int SkippedRows { get; init; }

    public int Length => Rows.Count + SkippedRows;

    /// <summary>Roughly what its rows take in memory.</summary>
    public long Bytes => Rows.Sum(row => row.Row.Bytes);

    /// <summary>Runs of one identity are pieces of the same tables.</summary>
    public ulong Identity => Fingerprint.Add(Block.Identity, Array.ConvertAll(Keys, KeyText.Plain));
}
