namespace LifeTableApi.Files.Reading.Cells;

/// <summary>One format of file. <see cref="CellFormats"/> chooses among them.</summary>
internal interface ICellSource
{
    /// <summary>Called for each reading of the same file.</summary>
    /// <param name="stream">
    /// At its start, to which it can go back, though it may not seek. The caller closes it.
    /// </param>
    IEnumerable<Sheet> Sheets(Stream stream);
}
