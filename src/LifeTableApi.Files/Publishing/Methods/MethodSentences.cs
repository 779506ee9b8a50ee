using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing.Methods;

/// <summary>Tells a result's method as the notes of a publication would.</summary>
internal static class MethodSentences
{
    /// <param name="ages">The table's own; none for a result that has no ages.</param>
    public static IEnumerable<Text> Of(MethodFacts method, double[] ages) =>
        method.Name switch
        {
            "from-rates" or "from-counts" or "from-probabilities" or "from-survivors" => ConstructionSentences.Of(
                method,
                ages
            ),
            "small-areas" => ConstructionSentences.OfSmallArea(method, ages),
            "smooth" or "moya" or "lerda" or "single-year" => InversionSentences.Of(method),
            "automatic" or "lee-carter" or "coherent" or "cohort" => ForecastSentences.OfSeries(method, ages),
            "logit" or "qx" => ForecastSentences.TowardLimit(method),
            "completeness" => DefectiveDataSentences.OfCompleteness(method, ages),
            "child-mortality" => DefectiveDataSentences.OfChildren(method),
            "orphanhood" => DefectiveDataSentences.OfOrphanhood(method),
            "age-reporting" => [new DefectiveDataMethodMessages.AgesAssessed()],
            _ => ModelSentences.Of(method),
        };
}
