using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <param name="Error">The root mean square of ln(model hazard / table hazard) over the closed groups compared.</param>
public sealed record ModelFit(ModelFamily Family, double Parameter, double E0, double Error);

/// <summary>Finds the level of a family whose hazards are nearest one table's.</summary>
internal sealed class NearestLevel
{
    // Up to this age every family rests on its own coefficients.
    private const int LastAgeCompared = 80;

    // With fewer, every family fits.
    private const int FewestGroups = 3;

    // Gives a model's q of zero a logarithm.
    private const double Tiny = 1e-30;

    private readonly LifeTable observed;
    private readonly int[] groupsWithDeaths;

    public NearestLevel(LifeTable table)
    {
        var ages = Regrouping.CommonAges(table.Ages, AgeGrid.Abridged(LastAgeCompared));
        observed = Regrouping.Onto(table, ages, []);
        groupsWithDeaths = [.. Enumerable.Range(0, ages.Open).Where(i => observed.Qx[i] > 0)];
        if (groupsWithDeaths.Length < FewestGroups)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                new ModelMessages.TooFewGroupsToFit(groupsWithDeaths.Length, FewestGroups)
            );
        }
    }

    public ModelFit In(ModelFamily family, ModelCurve curve)
    {
        double ErrorAt(double parameter) => Error(curve.At(parameter));

        var best = Solver.Minimum(ErrorAt, curve.Low, curve.High, scanPoints: 12, sections: 28);
        var model = curve.At(best);
        return new ModelFit(family, best, model.Ex[0], Error(model));
    }

    private double Error(LifeTable model)
    {
        var modelQx = Regrouping.Onto(model, observed.Ages, []).Qx;
        double LogRatio(int i) =>
            Math.Log(Identities.CumulativeHazard(modelQx[i] + Tiny) / Identities.CumulativeHazard(observed.Qx[i]));

        return Math.Sqrt(groupsWithDeaths.Average(i => Math.Pow(LogRatio(i), 2)));
    }
}
