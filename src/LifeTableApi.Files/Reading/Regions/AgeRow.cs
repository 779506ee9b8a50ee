using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>A row, with what its cell in the age column says.</summary>
internal readonly record struct AgeRow(Row Row, AgeLabel Label)
{
    /// <summary>Its place in a table: the birth ratio, then the ages, then any other.</summary>
    public int Position =>
        Label.Kind switch
        {
            AgeKind.Birth => -1,
            AgeKind.Age => Label.Start,
            _ => int.MaxValue,
        };
}
