using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>What is interpolated between the initial and limit tables: the logit of survivors, or qx.</summary>
public enum ProjectionMethod
{
    Logit,
    Qx,
}

/// <summary>The tables between an initial table and a limit, by the weight of the initial one (Pujol, formulas 6a and 7).</summary>
public sealed class LimitPath
{
    // Published life expectancies have two decimals: Pujol's "76" is 75.9986.
    private const double Rounding = 0.005;

    private readonly ProjectionMethod method;

    public LimitPath(LifeTable initial, LifeTable limit, ProjectionMethod method, WarningLog warnings)
    {
        WarningLog aboutLimit = [];
        (Initial, this.method) = (initial, method);
        Limit = Regrouping.Onto(limit, initial.Ages, aboutLimit).WithRadix(initial.Radix).WithSex(initial.Sex);
        warnings.AddAbout("limit", aboutLimit);

        var worse = initial.Ages.Ages.Where((_, i) => Limit.Mx[i] > initial.Mx[i] * (1 + 1e-9)).ToArray();
        if (worse.Length == 0)
            return;
        warnings.Add(
            WarningCode.LimitWorseThanInitial,
            worse[0],
            $"The limit's mortality is above the initial table's at ages {worse}, so it may rise there. To raise the limit, put e0 in its table reference.",
            $"La mortalidad límite supera a la inicial en las edades {worse}, así que allí puede subir. Para elevar el límite, ponga e0 en su referencia de tabla."
        );
    }

    public LifeTable Initial { get; }

    /// <summary>The limit on the initial table's ages.</summary>
    public LifeTable Limit { get; }

    public LifeTable At(double weight)
    {
        if (weight is 0 or 1)
            return weight == 1 ? Initial : Limit;
        var ages = Initial.Ages;
        double Mix(double initial, double limit) => weight * initial + (1 - weight) * limit;

        var ax = Vectors.Of(ages.Count, i => Mix(Initial.Ax[i], Limit.Ax[i]));
        if (method == ProjectionMethod.Qx)
        {
            return LifeTable.FromProbabilities(
                Initial.Sex,
                ages,
                Vectors.Of(ages.Count, i => Mix(Initial.Qx[i], Limit.Qx[i])),
                ax,
                Initial.Radix
            );
        }
        var lx = Vectors.Of(ages.Count, i =>
            Initial.Radix * Identities.Surviving(Mix(Logit(Initial, i), Logit(Limit, i)))
        );
        return LifeTable.FromSurvivors(Initial.Sex, ages, lx, ax);
    }

    public double WeightFor(double e0, double date, WarningLog warnings)
    {
        if (Solver.Root(weight => At(weight).Ex[0], e0, 0, 1) is { } found)
            return found;

        var (initial, limit) = (Initial.Ex[0], Limit.Ex[0]);
        var (nearest, reached) = Math.Abs(e0 - limit) < Math.Abs(e0 - initial) ? (0, limit) : (1, initial);
        if (Math.Abs(e0 - reached) > Rounding)
        {
            throw new NoAnswerException(
                NoAnswerCode.TargetOutOfRange,
                $"e0 = {e0:0.###} in {date} can't be reached: it must lie between the initial table's {initial:0.###} and the limit's {limit:0.###}. To go higher, raise the limit, as in \"limit\": {{\"stored\": \"celade-1982\", \"e0\": 90}}.",
                $"No se puede alcanzar e0 = {e0:0.###} en {date}: debe estar entre la de la tabla inicial, {initial:0.###}, y la del límite, {limit:0.###}. Para subir más, eleve el límite, como en \"limit\": {{\"stored\": \"celade-1982\", \"e0\": 90}}."
            );
        }
        if (Math.Abs(e0 - reached) > 1e-6)
        {
            warnings.Add(
                WarningCode.E0Rounded,
                null,
                $"e0 = {e0:0.####} in {date} was taken as a rounding of {reached:0.####}, where the path ends.",
                $"e0 = {e0:0.####} en {date} se tomó como un redondeo de {reached:0.####}, donde termina la trayectoria."
            );
        }
        return nearest;
    }

    private static double Logit(LifeTable table, int group) => Identities.Logit(table.Lx[group] / table.Radix);
}
