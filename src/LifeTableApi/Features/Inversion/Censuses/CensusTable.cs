using LifeTableApi.Results;

namespace LifeTableApi.Features.Inversion.Censuses;

/// <summary>
/// A table with the ratios between the censuses that it came from, and what it owes to their coverage.
/// </summary>
internal sealed record CensusTable : LifeTableResult
{
    public CensusTable(LifeTableResult table, CensusRatiosBody ratios, CoverageBody coverage)
        : base(table)
    {
        CensusRatios = ratios;
        Coverage = coverage;
    }

    /// <summary>From censuses: the ratios as observed and as adjusted.</summary>
    public CensusRatiosBody CensusRatios { get; }

    /// <summary>
    /// From censuses: how far e10 and 45q15 move with the censuses' relative coverage, and their bounds.
    /// </summary>
    public CoverageBody Coverage { get; }

    protected override IEnumerable<KeyValuePair<string, string>> MethodOnSheet() =>
        [new("coverage", Coverage.Message), .. base.MethodOnSheet()];
}

/// <summary>The survival ratios between two censuses.</summary>
/// <param name="Span">Each ratio is L(x + span) / L(x), over five-year groups: 5 or 10 years.</param>
/// <param name="Age">The age x from which each ratio starts.</param>
/// <param name="Observed">As the censuses give them, net of any migration.</param>
/// <param name="Adjusted">As the table has them.</param>
internal sealed record CensusRatiosBody(int Span, int[] Age, double[] Observed, double[] Adjusted);
