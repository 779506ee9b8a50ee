using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>What the numbers of one table show about each column under its header.</summary>
internal sealed class NumberEvidence
{
    // Bounds the work on a wide sheet. A table's own survivors are among the nearest.
    private const int SurvivorColumnsTried = 6;

    private static readonly string[] ActuarialLetters = ["N", "D", "M", "A", "a", "S"];

    private readonly Dictionary<int, ColumnNumbers> numbers = [];
    private readonly Dictionary<int, Curve> curves = [];
    private readonly Dictionary<int, double> units = [];

    private NumberEvidence() { }

    public static NumberEvidence None { get; } = new();

    /// <summary>None where the run is no whole table, or where its columns hold each measure in turn.</summary>
    public static NumberEvidence Of(Run run)
    {
        if (!CanBeHadFrom(run))
            return None;

        var evidence = new NumberEvidence();
        var columns = run.Block.Roles.Values;
        foreach (var column in columns)
        {
            evidence.numbers[column.Index] = ColumnNumbers.Of(run, column.Index);
            evidence.curves[column.Index] = Curves.Of(evidence.numbers[column.Index]);
        }
        evidence.FitToSurvivors(columns);
        evidence.MarkActuarial(columns);
        return evidence;
    }

    public static bool CanBeHadFrom(Run run) => run is { SkippedRows: 0, KeyedMeasure: null, Rows.Count: > 1 };

    public static bool Contradicts(Curve curve, Measure measure) =>
        curve switch
        {
            Curve.Actuarial => true,
            Curve.Expectancy or Curve.Probabilities or Curve.Rates => IsOfLifeTable(measure)
                && MeasureOf(curve) != measure,
            Curve.Survivors => measure is Measure.Mx or Measure.Qx or Measure.Ratios or Measure.PersonYears,
            Curve.Survival => measure is Measure.Mx or Measure.Qx,
            _ => false,
        };

    public Curve CurveOf(HeadedColumn column) => curves.GetValueOrDefault(column.Index);

    public ColumnNumbers? NumbersOf(HeadedColumn column) => numbers.GetValueOrDefault(column.Index);

    /// <summary>The unit of qx or mx, where the survivors show it.</summary>
    public double? PerOf(HeadedColumn column) => units.TryGetValue(column.Index, out var per) ? per : null;

    public bool Confirms(HeadedColumn column, Measure measure) => MeasureOf(CurveOf(column)) == measure;

    /// <summary>The user's word is never contradicted.</summary>
    public bool Contradicts(HeadedColumn column, Measure measure) =>
        column.Assigned is null && Contradicts(CurveOf(column), measure);

    private static bool IsOfLifeTable(Measure measure) =>
        measure is Measure.Mx or Measure.Qx or Measure.Lx or Measure.PersonYears or Measure.Ratios;

    private static Measure? MeasureOf(Curve curve) =>
        curve switch
        {
            Curve.Survivors => Measure.Lx,
            Curve.Probabilities => Measure.Qx,
            Curve.Rates => Measure.Mx,
            _ => null,
        };

    private static string LetterOf(HeadedColumn column) => column.MeasureHeading?.SymbolLetter ?? "";

    private void FitToSurvivors(IReadOnlyList<HeadedColumn> columns)
    {
        var survivors = columns.Where(column => CurveOf(column) == Curve.Survivors).ToList();
        foreach (var column in columns.Where(column => CurveOf(column) == Curve.Unknown))
        {
            var best = survivors
                .Where(lx => lx.Sex == column.Sex)
                .OrderBy(lx => Math.Abs(lx.Index - column.Index))
                .Take(SurvivorColumnsTried)
                .Select(lx => SurvivorFit.Of(numbers[column.Index], numbers[lx.Index]))
                .OfType<SurvivorFit>()
                .MinBy(fit => fit.Error);
            if (best is null)
                continue;

            curves[column.Index] = best.Curve;
            units[column.Index] = best.Per;
        }
    }

    /// <summary>Actuaries and demographers use the same letters.</summary>
    private void MarkActuarial(IReadOnlyList<HeadedColumn> columns)
    {
        var byLetter = columns.ToLookup(LetterOf);
        var hasCommutation = byLetter["N"]
            .Zip(byLetter["D"])
            .Any(pair => Curves.IsSumOf(numbers[pair.First.Index], numbers[pair.Second.Index]));
        var actuarial = hasCommutation
            ? ActuarialLetters.SelectMany(letter => byLetter[letter]).Where(column => CurveOf(column) != Curve.Rates)
            : byLetter["a"].Concat(byLetter["A"]).Where(column => Curves.IsAnnuityOrInsurance(numbers[column.Index]));

        foreach (var column in actuarial)
            curves[column.Index] = Curve.Actuarial;
    }
}
