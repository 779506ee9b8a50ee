namespace LifeTableApi.Results;

/// <summary>Where one input of a table was found in a file.</summary>
/// <param name="Sheet">The workbook's sheet; absent for text.</param>
/// <param name="FirstRow">The table's first row, counted from 1.</param>
/// <param name="LastRow">Its last row.</param>
/// <param name="Columns">For each field, the letter and heading of the column that it was read from.</param>
internal sealed record ReadReport(string? Sheet, int FirstRow, int LastRow, Dictionary<string, string> Columns);
