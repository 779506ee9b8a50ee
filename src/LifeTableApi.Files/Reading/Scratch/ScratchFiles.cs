namespace LifeTableApi.Files.Reading.Scratch;

internal static class ScratchFiles
{
    /// <summary>Appends the block to the file, and leaves it empty.</summary>
    public static void MoveTo(this MemoryStream block, IScratchFile file)
    {
        file.Append(block.GetBuffer().AsSpan(0, (int)block.Length));
        block.SetLength(0);
    }
}
