using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading;

public enum RowRole
{
    Title,
    Header,
    Data,
    Ignored,
}

public enum ColumnRole
{
    Age,
    Sex,

    /// <summary>It says which measure each row holds.</summary>
    Indicator,
    Key,
    Values,
    Ignored,
}

/// <summary>What one row was taken for.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Role">Notes, totals and whatever has no age are ignored.</param>
public sealed record OutlineRow(int Number, RowRole Role);

/// <summary>What one column was taken for.</summary>
/// <param name="Letter">As options name it.</param>
/// <param name="Headings">From the top.</param>
/// <param name="Role">Its part in the tables.</param>
public sealed record OutlineColumn(string Letter, IReadOnlyList<string> Headings, ColumnRole Role)
{
    /// <summary>For values, the measure that it is known to hold, such as mx; other if no route takes it.</summary>
    public string? Measure { get; init; }

    /// <summary>For values, the sex that its headings state.</summary>
    public Sex? Sex { get; init; }

    /// <summary>For a key, a sex or an indicator, its first few texts.</summary>
    public IReadOnlyList<string>? Values { get; init; }
}

/// <summary>How a file is written, and what the rows and columns of one of its sheets were taken for.</summary>
public sealed record FileOutline
{
    /// <summary>One of text, xlsx, xls, ods, zip and gzip.</summary>
    public string? Format { get; init; }

    /// <summary>For text, such as utf-8.</summary>
    public string? Encoding { get; init; }

    /// <summary>For delimited text, what cuts its lines, as the option of that name gives it.</summary>
    public string? Separator { get; init; }

    /// <summary>The names of the sheets, up to 200.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>Those that the preview shows. Empty if the sheet's ages were not found.</summary>
    public IReadOnlyList<OutlineRow> Rows { get; init; } = [];

    /// <summary>Those under the header of the first rows shown, up to 200. Empty if no ages were found.</summary>
    public IReadOnlyList<OutlineColumn> Columns { get; init; } = [];
}
