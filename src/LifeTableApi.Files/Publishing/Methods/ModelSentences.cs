using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using Said = LifeTableApi.Files.Publishing.Methods.ModelMethodMessages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>The method of a model table, and of whatever is made from whole tables.</summary>
internal static class ModelSentences
{
    public static IEnumerable<Text> Of(MethodFacts method) =>
        method.Name switch
        {
            "from-model" => [new Said.FromModel(FamilyOf(method, "family")), .. Matched(method)],
            "from-standard" => FromStandard(method),
            "regroup" => [new Said.Regrouped(Origin(method, "table"))],
            "cause-deleted" => [new Said.CauseDeleted(Origin(method, "table"))],
            "model-fit" => [new Said.FamiliesFitted(Origin(method, "table"))],
            "stored" or "overlay" => [new Said.Reproduced(Origin(method, "table"))],
            "arriaga" => [new Said.Compared(Origin(method, "first"), Origin(method, "second"))],
            "combine" => Combined(method),
            "close-by-sex" => [new Said.ClosedTogether(), .. ConstructionSentences.Closure(method)],
            _ => [],
        };

    /// <summary>Names the table that a field refers to.</summary>
    public static Text Origin(MethodFacts method, string field)
    {
        Text name = method.Word($"{field}.stored") switch
        {
            "celade-1982" => new Said.CeladeLimit(),
            "brass-general" => new Said.BrassStandard(),
            { } stored => new Said.StoredTable(stored, method.Number($"{field}.version")),
            null when method.Has($"{field}.family") => new Said.ModelTable(FamilyOf(method, $"{field}.family")),
            null => (Message)new Said.GivenTable(),
        };
        if (method.Number($"{field}.e0") is not { } e0)
            return name;

        return method.Has($"{field}.alpha") ? new Said.ShiftedTo(name, e0) : (Message)new Said.WithExpectancy(name, e0);
    }

    private static Text FamilyOf(MethodFacts method, string field) =>
        new Said.FamilyName(method.Option<ModelFamily>(field)!.Value);

    private static IEnumerable<Text> Matched(MethodFacts method)
    {
        if (method.Number("level") is { } level)
            yield return new Said.Level(level);
        if (method.Number("e0") is { } e0)
            yield return new Said.MatchedToExpectancy(e0);
        if (method.Number("q0") is { } q0)
            yield return new Said.MatchedToInfants(q0);
        if (method.Number("q5") is { } q5)
            yield return new Said.MatchedToChildren(q5);
        if (method.Number("adultQ") is { } adults)
            yield return new Said.MatchedToAdults(adults);
    }

    private static IEnumerable<Text> FromStandard(MethodFacts method)
    {
        Text[] fitted = method.Has("rmsError") ? [new Said.LineFitted()] : [];
        var line = new Said.FromStandard(Origin(method, "standard"), method.Number("alpha"), method.Number("beta"));
        return [line, .. fitted, .. Matched(method)];
    }

    private static IEnumerable<Text> Combined(MethodFacts method) =>
        [
            new Said.Combined(Origin(method, "male"), Origin(method, "female"), 100 * method.Number("sexRatioAtBirth")),
            .. ConstructionSentences.Closure(method, "maleClosure"),
        ];
}
