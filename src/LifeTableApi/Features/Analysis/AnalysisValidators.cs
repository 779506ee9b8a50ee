using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.CauseDeleted;
using LifeTableApi.Features.Comparisons;
using LifeTableApi.Features.Overlays;
using LifeTableApi.Features.Regroup;
using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Analysis;

internal sealed class RegroupValidator : RequestValidator<RegroupRequest>
{
    protected override void Check(RegroupRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        faults.Table("table", request.Table);
        faults.Ages("age", request.Age);
    }
}

internal sealed class CauseDeletedValidator : RequestValidator<CauseDeletedRequest>
{
    protected override void Check(CauseDeletedRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Table("table", request.Table);
        var (all, cause) = (request.Deaths, request.CauseDeaths);
        faults.Column("deaths", all, ages, Bounds.Count);
        faults.Column("causeDeaths", cause, ages, Bounds.Count);
        for (var i = 0; i < all?.Length && i < cause?.Length && i <= AgeGrid.OldestAge; i++)
        {
            if (!(cause[i] > all[i]))
                continue;
            var where = Faults.AgeLabel(ages, i);
            faults.Add(
                $"causeDeaths[{i}]",
                $"{where}is {cause[i]}, more than the {all[i]} deaths from all causes.",
                $"{where}es {cause[i]}, más que las {all[i]} defunciones por todas las causas."
            );
        }
    }
}

internal sealed class ComparisonValidator : RequestValidator<ComparisonRequest>
{
    protected override void Check(ComparisonRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        faults.Table("first", request.First);
        faults.Table("second", request.Second);
    }
}

internal sealed class OverlayValidator : RequestValidator<OverlayRequest>
{
    protected override void Check(OverlayRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        if (!faults.HasLength("tables", request.Tables, 1, 4))
            return;
        foreach (var (i, entry) in request.Tables.Index())
        {
            if (!faults.Required($"tables[{i}]", entry))
                continue;
            faults.Table($"tables[{i}].table", entry.Table);
            if (
                faults.Required($"tables[{i}].label", entry.Label)
                && (entry.Label.Length is 0 or > 40 || entry.Label.Any(c => char.IsControl(c) || c >= '\uFFFE'))
            )
            {
                faults.Add(
                    $"tables[{i}].label",
                    $"must be one line of 1 to 40 characters.",
                    $"debe ser una línea de 1 a 40 caracteres."
                );
            }
        }
    }
}
