namespace LifeTableApi.Files.Writing;

/// <summary>Writes the shortest decimal that reads back as the same double.</summary>
public static class ShortestNumber
{
    public const int LongestLength = 32;

    public static int Write(double value, Span<byte> output)
    {
        value.TryFormat(output, out var length, provider: CultureInfo.InvariantCulture);
        return length;
    }
}
