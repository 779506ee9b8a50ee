using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using static System.Runtime.InteropServices.ImmutableCollectionsMarshal;

namespace LifeTableApi.Results;

/// <summary>A life table's columns, ready for an R or pandas data frame.</summary>
internal sealed class TableColumns(LifeTable table, ExpectancyInterval? interval)
{
    /// <summary>Each group's lower bound, in years. The last group is open.</summary>
    public int[] Age => AsArray(table.Ages.Ages)!;

    /// <summary>Each group's width, in years; null in the open group.</summary>
    [MayHoldNull]
    public int?[] N => Widths();

    /// <summary>The death rate, per person-year.</summary>
    public double[] Mx => AsArray(table.Mx)!;

    /// <summary>Mean years lived in the group by those who die in it; ex in the open group.</summary>
    public double[] Ax => AsArray(table.Ax)!;

    /// <summary>The probability of dying in the group; 1 in the open group.</summary>
    public double[] Qx => AsArray(table.Qx)!;

    /// <summary>Survivors to the start of the group, in persons.</summary>
    public double[] Lx => AsArray(table.Lx)!;

    /// <summary>Deaths in the group, in persons.</summary>
    public double[] Dx => AsArray(table.Dx)!;

    /// <summary>Person-years lived in the group.</summary>
    [JsonPropertyName("nLx")]
    public double[] PersonYears => AsArray(table.PersonYears)!;

    /// <summary>Person-years lived from the start of the group on.</summary>
    [JsonPropertyName("Tx")]
    public double[] Tx => AsArray(table.Tx)!;

    /// <summary>Life expectancy at the start of the group, in years.</summary>
    public double[] Ex => AsArray(table.Ex)!;

    /// <summary>From counts, censuses or a forecast: the lower bound of ex, in years.</summary>
    public double[]? ExLower => interval?.Lower.ToArray();

    /// <summary>From counts, censuses or a forecast: the upper bound of ex, in years.</summary>
    public double[]? ExUpper => interval?.Upper.ToArray();

    /// <summary>For a sheet, on which NaN is an empty cell.</summary>
    public Dictionary<string, double[]> ByName(SurvivalRatiosBody? ratios)
    {
        Dictionary<string, double[]> columns = new(capacity: Presentation.TableWithInterval.Columns.Count)
        {
            ["age"] = Array.ConvertAll(Age, age => (double)age),
            ["n"] = Array.ConvertAll(N, n => n ?? double.NaN),
            ["mx"] = Mx,
            ["ax"] = Ax,
            ["qx"] = Qx,
            ["lx"] = Lx,
            ["dx"] = Dx,
            ["nLx"] = PersonYears,
            ["Tx"] = Tx,
            ["ex"] = Ex,
            ["Sx"] = RatioColumn(ratios),
        };
        if (interval is not null)
        {
            columns["exLower"] = ExLower!;
            columns["exUpper"] = ExUpper!;
        }
        return columns;
    }

    private int?[] Widths()
    {
        var widths = new int?[table.Ages.Count];
        for (var group = 0; group < table.Ages.Open; group++)
            widths[group] = table.Ages.Width(group);
        return widths;
    }

    /// <summary>
    /// The UN's layout: the birth ratio at age 0, 5L5/5L0 at age 1, and the open ratio just before the open group.
    /// </summary>
    private double[] RatioColumn(SurvivalRatiosBody? ratios)
    {
        var ages = table.Ages;
        var column = new double[ages.Count];
        Array.Fill(column, double.NaN);
        if (ratios is null || !ages.SplitsInfants)
            return column;

        column[0] = ratios.Birth;
        column[ages.IndexOf(ratios.OpenFrom)] = ratios.Open;
        for (var i = 0; i < ratios.Ratios.Length; i++)
        {
            var rowAge = i == 0 ? 1 : ratios.Age[i];
            column[ages.IndexOf(rowAge)] = ratios.Ratios[i];
        }
        return column;
    }
}
