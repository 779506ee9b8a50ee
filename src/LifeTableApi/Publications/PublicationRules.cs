using LifeTableApi.Calculations;
using LifeTableApi.Files.Publishing;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Validation;

namespace LifeTableApi.Publications;

/// <summary>Checks a publication and every part of it, before any is calculated.</summary>
internal sealed class PublicationRules(IReadOnlyList<Operation> operations)
{
    private const int MostParts = 500;
    private const int LongestLabel = Imprint.LongestTitle;

    /// <summary>Throws every fault at once.</summary>
    /// <param name="shapeFaults">Those found while the request was read.</param>
    public List<CheckedPart> PartsOf(PublicationRequest request, IReadOnlyList<Fault> shapeFaults)
    {
        List<Fault> found = [.. TextLimits.FaultsOf(request.Imprint)];
        var faults = new Faults(found.Add);

        List<CheckedPart> parts = [];
        if (faults.HasLength("parts", request.Parts, fewest: 1, MostParts))
        {
            foreach (var (i, part) in request.Parts.Index())
            {
                if (faults.Required($"parts[{i}]", part) && Read(i, part, found) is { } read)
                    parts.Add(read);
            }
        }

        var unreadable = shapeFaults.Select(fault => fault.Path).ToHashSet();
        var all = shapeFaults
            .Concat(found.Where(fault => !unreadable.Contains(fault.Path)))
            .Take(Fault.MostListed)
            .ToList();
        return all.Count == 0 ? parts : throw ProblemException.Invalid(all);
    }

    /// <summary>Null for a part whose request can't be read.</summary>
    private CheckedPart? Read(int index, PublicationPart part, List<Fault> found)
    {
        var path = $"parts[{index}]";
        var faults = new Faults(found.Add, path);
        found.AddRange(TextLimits.FaultsOf($"{path}.label", part.Label, LongestLabel));

        var operation = operations.FirstOrDefault(known => known.Route == part.Route || known.Name == part.Route);
        if (faults.Required("route", part.Route) && operation is null)
        {
            string[] routes = [.. operations.Select(known => known.Route)];
            var field = $"{path}.route";
            found.Add(new Fault(field, new PublishingMessages.NoSuchRoute(field, Excerpt.Of(part.Route), routes)));
        }

        if (!faults.Required("request", part.Request))
            return null;

        var body = part.Request.Value;
        if (body.ValueKind != JsonValueKind.Object)
        {
            var field = $"{path}.request";
            found.Add(new Fault(field, new Http.HttpMessages.NotAnObject(field, Excerpt.Of(body.GetRawText()))));
            return null;
        }

        var read = operation is null ? null : new CheckedPart(index, part.Label, operation, body);
        found.AddRange(read?.Faults() ?? []);
        return read;
    }
}
