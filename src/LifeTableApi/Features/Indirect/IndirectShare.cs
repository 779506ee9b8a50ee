using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Indirect;

/// <summary>The model behind an indirect estimate.</summary>
internal sealed record IndirectShare(string Name) : MethodReport(Name)
{
    /// <summary>The family of model tables.</summary>
    public required ModelFamily Family { get; init; }

    /// <summary>The parents' mean age at their children's births: given, worked out or assumed.</summary>
    public required double MeanAge { get; init; }

    /// <summary>How the children's probabilities of dying were converted to q0 and q5.</summary>
    public ChildConversion? Conversion { get; init; }

    /// <summary>The sex of the standard that converted the parents' survival to 45q15.</summary>
    public Sex? StandardSex { get; init; }

    /// <summary>The respondents' age groups whose mean is the recommended figure.</summary>
    public required int[] AveragedAges { get; init; }
}
