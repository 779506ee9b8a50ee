using CsCheck;

namespace LifeTableApi.Testing;

/// <summary>Cases for property tests, the same on every run. CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    /// <summary>The environment variable that multiplies the number of cases.</summary>
    private const string EffortVariable = "LIFETABLE_TEST_EFFORT";

    // Any numbers will do, so long as they stay the same.
    private const uint Stream = 1;
    private const ulong Seed = 1982;

    /// <summary>Each choice is as likely as another: list one twice to double its chance.</summary>
    public static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count)
    {
        var effort = int.Parse(Environment.GetEnvironmentVariable(EffortVariable) ?? "1");
        var random = new PCG(Stream, Seed);

        for (var i = 0; i < count * effort; i++)
            yield return generator.Generate(random, min: null, out _);
    }
}
