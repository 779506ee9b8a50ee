using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>A figure of a table from censuses, and what relative coverage does to it.</summary>
/// <param name="PerPercent">Its error if the second census is 1% more complete than the first.</param>
public sealed record CoverageFigure(double Value, double PerPercent, double Lower, double Upper);

/// <summary>
/// What a table owes to relative coverage: the second census's completeness over the first's. The counts can't tell
/// it from mortality.
/// </summary>
public sealed class CoverageEffect
{
    private const int AdultsFrom = 15;
    private const int AdultsTo = 60;

    // Adult mortality that may be off by more than this share gets a warning.
    private const double TolerableError = 0.25;

    private static readonly double OnePercent = Math.Log(1.01);

    private readonly CoverageUncertainty uncertainty;
    private readonly LifeTable published;
    private readonly LifeTable underOnePercent;
    private readonly LifeTable[] extremes;

    private CoverageEffect(CoverageShift shift, CoverageUncertainty uncertainty)
    {
        this.uncertainty = uncertainty;
        published = shift.Table;
        underOnePercent = shift.Under(OnePercent);

        // The table itself is among them, so that rounding never leaves it outside its own bounds.
        extremes = [shift.Under(-uncertainty.Reach), published, shift.Under(uncertainty.Reach)];

        var byAge = published.Ages.Ages.Select(Expectancy).ToList();
        Interval = new ExpectancyInterval(byAge.ConvertAll(ex => ex.Lower), byAge.ConvertAll(ex => ex.Upper));
        E10 = Expectancy(10);

        AdultYears = Math.Min(AdultsTo, published.Ages.OpenAge) - AdultsFrom;
        AdultMortality = Figure(table => table.ProbabilityBetween(AdultsFrom, AdultsFrom + AdultYears));
    }

    public ExpectancyInterval Interval { get; }

    public CoverageFigure E10 { get; }

    /// <summary>The probability of dying within <see cref="AdultYears"/> of age 15.</summary>
    public CoverageFigure AdultMortality { get; }

    /// <summary>45, for 45q15; fewer if the table is open before age 60.</summary>
    public int AdultYears { get; }

    public static CoverageEffect Of(CoverageShift shift, CoverageUncertainty uncertainty, WarningLog warnings)
    {
        var effect = new CoverageEffect(shift, uncertainty);
        effect.WarnIfWide(warnings);
        return effect;
    }

    public Text InWords() =>
        new CensusMessages.CoverageMovesTable(
            E10Rise: E10.PerPercent,
            Years: AdultYears,
            QFall: -AdultMortality.PerPercent,
            Error: uncertainty.Error,
            Confidence: uncertainty.Confidence,
            E10Lower: E10.Lower,
            E10Upper: E10.Upper,
            QLower: AdultMortality.Lower,
            QUpper: AdultMortality.Upper
        );

    private CoverageFigure Expectancy(int age) => Figure(table => table.ExpectancyAt(age));

    private CoverageFigure Figure(Func<LifeTable, double> read)
    {
        var value = read(published);
        var perPercent = value - read(underOnePercent);
        return new CoverageFigure(value, perPercent, Lower: extremes.Min(read), Upper: extremes.Max(read));
    }

    private void WarnIfWide(WarningLog warnings)
    {
        var q = AdultMortality;
        var mayBeTooHigh = q.Value > (1 + TolerableError) * q.Lower;
        var mayBeTooLow = q.Value < (1 - TolerableError) * q.Upper;
        if (!mayBeTooHigh && !mayBeTooLow)
            return;

        var warning = new CensusMessages.CoverageSensitive(AdultYears, q.Value, q.Lower, q.Upper, uncertainty.Error);
        warnings.Add(WarningCode.CoverageSensitive, age: null, warning);
    }
}
