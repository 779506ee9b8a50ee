namespace LifeTableApi.Files.Reading.Series;

/// <summary>The infants whose age is given in days, weeks or months.</summary>
/// <param name="MeanAge">In years. For deaths, it is a0.</param>
public sealed record InfantCount(double Count, double MeanAge);
