using CsCheck;

namespace LifeTableApi.Testing;

internal static class Seeded
{
    public static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    /// <summary>The same cases on every run: CsCheck's own seed fixes only the first. LIFETABLE_TEST_EFFORT multiplies their number.</summary>
    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 1982);
        count *= int.Parse(Environment.GetEnvironmentVariable("LIFETABLE_TEST_EFFORT") ?? "1");
        for (var i = 0; i < count; i++)
            yield return generator.Generate(random, null, out _);
    }
}
