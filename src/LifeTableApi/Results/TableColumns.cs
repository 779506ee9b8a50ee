using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;
using static System.Runtime.InteropServices.ImmutableCollectionsMarshal;

namespace LifeTableApi.Results;

/// <summary>A life table's columns, ready for an R or pandas data frame.</summary>
internal sealed class TableColumns(LifeTable table, ExpectancyInterval? interval)
{
    /// <summary>Each group's lower bound, in years. The last group is open.</summary>
    public int[] Age => AsArray(table.Ages.Ages)!;

    /// <summary>Each group's width, in years; null in the open group.</summary>
    public int?[] N =>
        [.. Enumerable.Range(0, table.Ages.Count).Select(i => i < table.Ages.Open ? table.Ages.Width(i) : (int?)null)];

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

    /// <summary>From counts or a Lee-Carter forecast: the lower bound of ex, in years.</summary>
    public double[]? ExLower => interval?.Lower.ToArray();

    /// <summary>From counts or a Lee-Carter forecast: the upper bound of ex, in years.</summary>
    public double[]? ExUpper => interval?.Upper.ToArray();

    public Dictionary<string, double[]> ByName(double[] ratios)
    {
        Dictionary<string, double[]> columns = new(13)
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
            ["Sx"] = ratios,
        };
        if (interval is not null)
            (columns["exLower"], columns["exUpper"]) = (ExLower!, ExUpper!);
        return columns;
    }
}
