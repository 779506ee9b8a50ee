using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Robles's construction, entered at rates, probabilities or survivors.</summary>
public sealed class TableBuilder(WestPattern west)
{
    public LifeTable FromRates(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> mx,
        TableOptions options,
        WarningLog warnings
    )
    {
        ages.Require(mx, nameof(mx), m => m >= 0 && double.IsFinite(m));
        if (options.Q0 is not null && !ages.SplitsInfants)
            throw new ArgumentException("A measured q0 needs ages that start 0, 1.", nameof(options));

        var factors = Factors(sex, ages, options).GivenRates(mx);
        factors.Report(warnings);
        if (options.Q0 is { } q0)
        {
            warnings.Add(
                WarningCode.Q0ReplacesRate,
                0,
                $"The measured q0 of {q0} implies an infant rate of {factors.Mx[0]:G5}, which replaces the {mx[0]:G5} given.",
                $"La q0 medida de {q0} implica una tasa infantil de {factors.Mx[0]:G5}, que sustituye a la dada, {mx[0]:G5}."
            );
        }

        var (open, rate) = (ages.Open, mx[^1]);
        var openEx = options.GivenOpenEx ?? (rate > 0 ? 1 / rate : ExtrapolateOpenEx(sex, ages, factors, warnings));
        var misfit = Math.Abs(openEx * rate - 1);

        // A published ax has two decimals: less than that is no disagreement.
        if (rate > 0 && misfit > 0.005 * rate)
        {
            warnings.Add(
                WarningCode.OpenExReplacesRate,
                ages.OpenAge,
                $"The last ax, {openEx}, is life expectancy in the open group. It replaces the {1 / rate:0.###} that the group's rate gives.",
                $"El último ax, {openEx}, es la esperanza de vida del grupo abierto. Sustituye a los {1 / rate:0.###} años que da la tasa del grupo."
            );
        }
        (factors.Ax[open], factors.Mx[open]) = (openEx, misfit < 1e-14 ? rate : 1 / openEx);
        return LifeTable.FromRates(sex, ages, factors.Mx, factors.Ax, options.Radix);
    }

    public LifeTable FromProbabilities(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> qx,
        TableOptions options,
        WarningLog warnings
    ) => LifeTable.FromProbabilities(sex, ages, [.. qx], AxGiven(sex, ages, qx, options, warnings), options.Radix);

    /// <summary>Takes survivors on any radix, and returns them on that of the options.</summary>
    public LifeTable FromSurvivors(
        Sex sex,
        AgeGrid ages,
        IReadOnlyList<double> lx,
        TableOptions options,
        WarningLog warnings
    )
    {
        ages.Require(lx, nameof(lx), l => l > 0);
        var scaled = Vectors.Of(lx.Count, i =>
            lx[i] == lx[0] ? options.Radix : Math.Min(options.Radix, lx[i] * (options.Radix / lx[0]))
        );
        return LifeTable.FromSurvivors(
            sex,
            ages,
            scaled,
            AxGiven(sex, ages, LifeTable.Probabilities(scaled), options, warnings)
        );
    }

    private SeparationFactors Factors(Sex sex, AgeGrid ages, TableOptions options)
    {
        ages.Require(options.Ax, "ax", a => a is null or > 0);
        return new(sex, ages, options, west);
    }

    private double[] AxGiven(Sex sex, AgeGrid ages, IReadOnlyList<double> qx, TableOptions options, WarningLog warnings)
    {
        ages.Require(qx, nameof(qx), q => q is >= 0 and <= 1);
        var factors = Factors(sex, ages, options).GivenProbabilities(qx);
        factors.Report(warnings);
        factors.Ax[ages.Open] = options.GivenOpenEx ?? ExtrapolateOpenEx(sex, ages, factors, warnings);
        return factors.Ax;
    }

    private double ExtrapolateOpenEx(Sex sex, AgeGrid ages, SeparationFactors factors, WarningLog warnings)
    {
        // Only the closed groups are read from this table, so its open expectancy is a placeholder.
        var closed = LifeTable.FromProbabilities(sex, ages, factors.Qx, [.. factors.Ax[..^1], 1]);
        var fit = ages.OpenAge >= 70 ? OldAgeFit.Of(ClosureLaw.Kannisto, closed, ages.Open, null) : null;
        var openEx = fit?.ExpectancyAt(ages.OpenAge) ?? WestOpenEx(closed);
        Text source = fit is null
            ? new($"the West model table that matches", $"la tabla modelo Oeste que corresponde a")
            : new($"Kannisto's law fitted to", $"la ley de Kannisto ajustada a");
        warnings.Add(
            WarningCode.OpenExExtrapolated,
            ages.OpenAge,
            $"The input gives no mortality at {ages.OpenAge}+. Life expectancy there, {openEx:0.###}, comes from {source} the last closed groups. Give the last ax to set it.",
            $"Los datos no dan mortalidad en {ages.OpenAge}+. La esperanza de vida allí, {openEx:0.###}, viene de {source} los últimos grupos cerrados. Indique el último ax para fijarla."
        );
        return openEx;
    }

    private double WestOpenEx(LifeTable closed)
    {
        var (ages, to) = (closed.Ages, closed.Ages.OpenAge);
        var from = ages.Ages.LastOrDefault(
            age => age <= to - 15 && closed.SurvivorsAt(age) > closed.Lx[^1],
            ages.FirstAge
        );
        if (closed.SurvivorsAt(from) > closed.Lx[^1])
        {
            return west.Match(
                closed.Sex,
                model => model.RateBetween(from, to),
                closed.RateBetween(from, to),
                model => model.ExpectancyAt(to)
            );
        }
        throw new NoAnswerException(
            NoAnswerCode.NoDeaths,
            $"Nobody dies at any age from {ages.FirstAge} to {to}+, so there is no table. Pool more years or areas.",
            $"Nadie muere a ninguna edad de {ages.FirstAge} a {to}+, así que no hay tabla. Agrupe más años o áreas."
        );
    }
}
