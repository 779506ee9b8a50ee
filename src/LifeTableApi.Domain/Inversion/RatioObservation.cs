namespace LifeTableApi.Domain.Inversion;

/// <summary>The exact ages between which person-years are added up.</summary>
/// <param name="To">Null for the end of life.</param>
internal readonly record struct AgeSpan(int From, int? To)
{
    public bool IsRadix => From == To;

    public bool IsOpen => To is null;

    /// <summary>An empty span, which stands for the survivors at a table's first age.</summary>
    public static AgeSpan Radix(int firstAge) => new(firstAge, firstAge);

    public static AgeSpan Open(int from) => new(from, To: null);
}

/// <summary>An observed ratio of the person-years in two spans of age.</summary>
internal readonly record struct RatioObservation(AgeSpan Numerator, AgeSpan Denominator, double Value);
