using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>How surely a column holds a measure. Of several columns, the surest are taken.</summary>
internal enum Certainty
{
    None,

    /// <summary>The heading has other meanings too, as Px has.</summary>
    Possible,
    Certain,

    /// <summary>The user said so, which outranks any heading.</summary>
    Assigned,
}

/// <summary>A measure that a heading may stand for.</summary>
internal readonly record struct MeasureReading(Measure Measure, Certainty Certainty)
{
    public static MeasureReading Surely(Measure measure) => new(measure, Certainty.Certain);

    public static MeasureReading Perhaps(Measure measure) => new(measure, Certainty.Possible);
}
