using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Requests;

/// <summary>A request whose answer is one or more tables of one sex.</summary>
internal abstract record TableRequest : SexedRequest
{
    private static readonly Bounds RadixBounds = new(1e-6, 1e12);

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    internal double RadixOrDefault => Radix ?? LifeTable.DefaultRadix;

    public static void CheckRadix(double? radix, Faults faults) => faults.Within("radix", radix, RadixBounds);

    public void CheckSexAndRadix(Faults faults)
    {
        faults.Required("sex", Sex);
        CheckRadix(Radix, faults);
    }
}
