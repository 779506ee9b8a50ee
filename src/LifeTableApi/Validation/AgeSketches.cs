using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Validation;

/// <summary>The shapes of age groups that some options need, as a message sketches them.</summary>
internal static class AgeSketches
{
    public static Remedy FromBirth { get; } = Remedy.InBody("age", "[0, …]");

    public static Remedy InfantsApart { get; } = Remedy.InBody("age", "[0, 1, …]");

    public static Remedy UnderFivesTogether { get; } = Remedy.InBody("age", "[0, 5, …]");

    public static Remedy WithAgeFive { get; } = Remedy.InBody("age", "[0, …, 5, …]");
}
