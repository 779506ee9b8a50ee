using LifeTableApi.Reference;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.BothSexes;

/// <summary>A male and a female table, to close together. Their ages may differ.</summary>
internal record SexPairRequest : RequestBody
{
    /// <summary>The male table.</summary>
    [Required]
    public TableReference? Male { get; init; }

    /// <summary>The female table.</summary>
    [Required]
    public TableReference? Female { get; init; }

    /// <summary>
    /// Closes both tables at one open age, keeping male rates at or above female ones. Here the default law is
    /// kannisto, with one slope for both sexes.
    /// </summary>
    public ClosureBody? Closure { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    public void CheckPair(Faults faults)
    {
        TableRequest.CheckRadix(Radix, faults);
        var maleAges = faults.Table("male", Male);
        var femaleAges = faults.Table("female", Female);

        var laterFirstAge = Math.Max(maleAges?.FirstAge ?? 0, femaleAges?.FirstAge ?? 0);
        faults.Within("closure.openAge", Closure?.OpenAge, Bounds.Age with { Low = laterFirstAge + 1 });
    }
}

/// <summary>A male and a female table, to make one of both sexes. Their ages may differ.</summary>
internal sealed record CombineRequest : SexPairRequest
{
    /// <summary>
    /// Boys born for each girl. The default is 1.05. For tables that start later: men for each woman at that age.
    /// </summary>
    public double? SexRatioAtBirth { get; init; }
}
