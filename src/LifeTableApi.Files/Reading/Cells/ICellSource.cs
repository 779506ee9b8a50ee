namespace LifeTableApi.Files.Reading.Cells;

/// <summary>One format of file. <see cref="CellReader"/> chooses among them.</summary>
internal interface ICellSource
{
    /// <summary>Called for each reading of the same file.</summary>
    /// <param name="stream">Seekable, and at its start. The caller closes it.</param>
    IEnumerable<Sheet> Sheets(Stream stream);
}
