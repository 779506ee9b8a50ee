using LifeTableApi.Reference;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.StoredTables;

internal sealed class StoreTableValidator : RequestValidator<StoreTableRequest>
{
    protected override void Check(StoreTableRequest request, Faults faults)
    {
        request.CheckColumns(faults);
        if (request.Source is { } source && (source.Length > 1000 || source.Contains('\0')))
        {
            faults.Add(
                "source",
                $"must be plain text of up to 1000 characters, and has {source.Length}.",
                $"debe ser texto simple de hasta 1000 caracteres, y tiene {source.Length}."
            );
        }
    }
}
