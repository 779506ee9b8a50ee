namespace LifeTableApi.Files.Reading.Regions;

/// <summary>
/// What the second pass gives: an unbroken stretch of data, and the text between it and the stretch before.
/// </summary>
/// <param name="Text">The rows that have no age: titles, headers, totals and notes, not yet told apart.</param>
/// <param name="Data">Null for the text below a sheet's last data.</param>
internal sealed record Region(IReadOnlyList<AgeRow> Text, DataRows? Data);

/// <summary>Consecutive rows that each have an age. In a long file they hold many tables.</summary>
/// <param name="Rows">Read once, in order, and before the next region.</param>
/// <param name="First">The first of them.</param>
internal sealed record DataRows(IEnumerable<AgeRow> Rows, AgeRow First)
{
    /// <summary>Whether the ages start again here. If not, the text above only interrupts a table.</summary>
    public bool Restarts { get; init; }

    /// <summary>A row just above them that has no label, but holds a birth ratio.</summary>
    public AgeRow? UnlabelledBirthRow { get; init; }
}
