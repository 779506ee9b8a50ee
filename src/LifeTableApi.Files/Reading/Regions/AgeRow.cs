using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>A row, with what its cell in the age column says.</summary>
internal readonly record struct AgeRow(Row Row, AgeLabel Label);
