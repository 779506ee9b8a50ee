using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Reference;

/// <summary>Builds the table that a request gives by its columns.</summary>
internal static class TableFromColumns
{
    // Together these pass the rounding of a printed table.
    private const double AbsoluteMargin = 3e-5;
    private const double RelativeMargin = 0.01;

    /// <summary>From lx, or else qx, or else mx. Survivors keep the radix that they were given on.</summary>
    public static ResolvedTable Build(TableInput input, Sex sex, TableBuilder builder, WarningLog warnings)
    {
        var ages = input.Age.Grid();
        var options = new TableOptions
        {
            Ax = input.Ax,
            Radix = input.Lx?[0] ?? LifeTable.DefaultRadix,
            OpenEx = OpenExpectancy(input),
        };

        var usedColumn = UsedColumn(input);
        var table = usedColumn switch
        {
            "lx" => builder.FromSurvivors(sex, ages, input.Lx.Values(), options, warnings),
            "qx" => builder.FromProbabilities(sex, ages, input.Qx.Values(), options, warnings),
            _ => builder.FromRates(sex, ages, input.Mx.Values(), options, warnings),
        };

        var invertsOpenRate = usedColumn == "mx" && options.OpenEx is null && input.Mx?[^1] > 0;
        if (invertsOpenRate)
        {
            ClosedEnding.Suspected(sex, ages, input.Mx.Values())?.Warn(builder, warnings);
            Closure.CheckOpenRate(table, warnings);
        }

        WarnOfDisagreement("qx", input.Qx, table.Qx);
        if (usedColumn != "mx")
            WarnOfDisagreement("mx", input.Mx, table.Mx);
        return new ResolvedTable(table, new TableOrigin { From = usedColumn });

        // Someone who edits one column of a result expects it to count.
        void WarnOfDisagreement(string column, double?[]? sent, IReadOnlyList<double> built)
        {
            if (sent is null || FirstDisagreement(sent, built) is not { } i)
                return;

            var message = new ReferenceMessages.ColumnsDisagree(usedColumn, column, ages[i], built[i], sent[i]!.Value);
            warnings.Add(WarningCode.ColumnsDisagree, ages[i], message);
        }
    }

    private static string UsedColumn(TableInput input) =>
        input switch
        {
            { Lx: not null } => "lx",
            { Qx: not null } => "qx",
            _ => "mx",
        };

    /// <summary>The last ax, or else 1 / m of the open group, or else the last ex.</summary>
    private static double? OpenExpectancy(TableInput input)
    {
        if (input.Ax?[^1] is { } lastAx)
            return lastAx;

        var openRate = input.Mx?[^1];
        if (openRate is not > 0)
            return input.Ex?[^1];

        // A table that is built from its rates takes the open one by itself.
        return UsedColumn(input) == "mx" ? null : 1 / openRate;
    }

    private static int? FirstDisagreement(double?[] sent, IReadOnlyList<double> built)
    {
        // A table ends before the rows that nobody reaches.
        for (var i = 0; i < built.Count; i++)
        {
            var margin = AbsoluteMargin + RelativeMargin * built[i];
            if (Math.Abs(sent[i]!.Value - built[i]) > margin)
                return i;
        }
        return null;
    }
}
