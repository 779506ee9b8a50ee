using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Which tables are wanted from a file.</summary>
/// <param name="HoldsOnlyThis">Whether numbers that the file leaves unnamed can be taken for the measure.</param>
internal sealed record TableQuery(Measure Measure, bool HoldsOnlyThis, ReadOptions Options)
{
    public string MeasureName => ReadOptions.NameOf(Measure);

    /// <summary>Whether the user said which columns hold the measure.</summary>
    public bool NamesColumns => Options.Columns.ContainsKey(Measure);
}
