using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// Fits counts by days, weeks and months into the first year. A row that holds finer ones is their subtotal, and what
/// they leave of it belongs to the ages that they leave out.
/// </summary>
internal sealed class InfantTiling
{
    // From four weeks on, bounds this many days apart are the same: a month may have 28 days or 31.
    private const double FourWeeks = 28;
    private const double MonthSlack = 3;

    // In days. It passes the rounding in 24 hours.
    private const double Instant = 1e-9;

    // Offices round small counts at random, to hide persons. Each may be this far off.
    private const double CountRounding = 2;

    private readonly List<Part> parts;
    private readonly string? sheet;

    public InfantTiling(List<Part> rows, string? sheet)
    {
        this.sheet = sheet;
        parts = [.. rows.Select(row => WithTrueEnd(row, rows)).OrderBy(part => part.Band.From)];
    }

    /// <param name="subtotal">The count under one year, if a row gives it.</param>
    /// <param name="cell">That row's.</param>
    public InfantCount WholeYear(double? subtotal, string? cell)
    {
        var outermost = Outermost(parts);
        if (subtotal is null && Gaps(InfantBand.WholeYear, outermost) is [var gap, ..])
        {
            var reason = new SeriesMessages.InfantAgesMissing(gap.From, gap.To);
            throw Fault(reason, [.. outermost.Select(part => part.Cell)]);
        }

        var count = subtotal ?? outermost.Sum(part => part.Count);
        var year = new Part(InfantAge.Unstated, count, cell ?? "");
        return new InfantCount(count, MeanAge(year, parts) / InfantBand.DaysInYear);
    }

    /// <summary>Labels such as 1-7 days, 7-28 days name the next row's start, and only seem to share a day.</summary>
    private static Part WithTrueEnd(Part row, List<Part> rows)
    {
        var (band, named) = row.Age;
        var hasFinerRows = rows.Exists(other => Holds(band, other.Band) && other.Band.From < named - Instant);

        bool IsNext(Part other) =>
            Math.Abs(other.Band.From - named) < Instant && (other.Band.To > band.To || !hasFinerRows);

        if (named <= band.From || !rows.Exists(IsNext))
            return row;

        return row with
        {
            Age = new InfantAge(band with { To = named }, named),
        };
    }

    private static bool Holds(InfantBand outer, InfantBand inner) =>
        inner.Width < outer.Width - Instant && inner.From >= outer.From && inner.From + inner.Width / 2 < outer.To;

    private static List<Part> Outermost(List<Part> rows) =>
        rows.FindAll(row => !rows.Exists(other => Holds(other.Band, row.Band)));

    private static double Slack(double age) => age >= FourWeeks ? MonthSlack : Instant;

    /// <summary>In days, of those counted in a row.</summary>
    /// <param name="inside">All the finer rows that it holds.</param>
    private double MeanAge(Part row, List<Part> inside)
    {
        var finer = Outermost(inside);
        var gaps = Gaps(row.Band, finer);
        var counted = finer.Sum(part => part.Count);
        if (finer.Count > 0 && counted > row.Count + CountRounding * finer.Count)
        {
            string[] cells = [.. finer.Select(part => part.Cell)];
            throw Fault(new SeriesMessages.InfantRowsExceedSubtotal(cells, counted, row.Cell, row.Count), cells);
        }

        var days = 0.0;
        foreach (var part in finer)
            days += part.Count * MeanAge(part, inside.FindAll(other => Holds(part.Band, other.Band)));

        // With no gap to put them in, the rest are taken to be like those counted.
        var rest = gaps.Count == 0 ? 0 : Math.Max(0, row.Count - counted);
        var weightOfGaps = gaps.Sum(gap => gap.Weight);
        days += gaps.Sum(gap => rest * gap.Weight / weightOfGaps * gap.MeanAge);

        return counted + rest > 0 ? days / (counted + rest) : row.Band.MeanAge;
    }

    /// <summary>The stretches of a band that no row covers. Rows that overlap are a fault.</summary>
    private List<InfantBand> Gaps(InfantBand band, List<Part> rows)
    {
        List<InfantBand> gaps = [];
        var reached = band.From;
        foreach (var (i, row) in rows.Index())
        {
            if (i > 0 && Overlap(rows[i - 1].Band, row.Band))
            {
                string[] cells = [rows[i - 1].Cell, row.Cell];
                throw Fault(new SeriesMessages.InfantAgesOverlap(cells[0], cells[1]), cells);
            }
            if (row.Band.From > reached + Slack(reached))
                gaps.Add(new InfantBand(reached, row.Band.From));

            reached = row.Band.To;
        }

        if (band.To > reached + Slack(reached))
            gaps.Add(new InfantBand(reached, band.To));

        return gaps;
    }

    private static bool Overlap(InfantBand earlier, InfantBand later) =>
        later.From == earlier.From || later.From < earlier.To - Slack(later.From);

    private FileFaultException Fault(Text reason, string[] cells) =>
        new(FileFaultCode.BadAges, reason) { Sheet = sheet, Cells = cells };

    /// <summary>One row, and the cell of its count.</summary>
    public sealed record Part(InfantAge Age, double Count, string Cell)
    {
        public InfantBand Band => Age.Band;
    }
}
