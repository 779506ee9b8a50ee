using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Scratch;

/// <summary>Where the reader puts rows that must wait for the rest of a file.</summary>
/// <param name="Create">Gives a new file. The caller disposes of each once it has done with the tables.</param>
public sealed record ScratchSpace(Func<IScratchFile> Create)
{
    /// <summary>For callers with no disk to offer: nothing is ever spilled.</summary>
    public static ScratchSpace None { get; } =
        new(() => throw new InvalidOperationException("There is no scratch space.")) { BytesInMemory = int.MaxValue };

    /// <summary>How much may wait in memory before any goes to a file.</summary>
    public int BytesInMemory { get; init; } = FileLimits.BytesBeforeSpilling;
}
