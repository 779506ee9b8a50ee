using System.Text.Json.Nodes;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Features.Inversion;
using LifeTableApi.Features.LeeCarterForecasts;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Projections;
using LifeTableApi.Reference;

namespace LifeTableApi.Results;

/// <summary>Every choice behind a result, as it was resolved. Only the fields that apply are present.</summary>
/// <param name="Name">The method, such as from-rates, smooth, moya or logit.</param>
[SharedByFeatures]
internal record MethodReport([property: JsonPropertyOrder(FieldOrder.Identity)] string Name)
{
    /// <summary>The version of the service that made the result.</summary>
    [JsonPropertyOrder(FieldOrder.Identity)]
    public string Version { get; } = ServiceVersion.Current;

    /// <summary>The unit in which rates or probabilities were given.</summary>
    public double? Per { get; init; }

    /// <summary>The rule for ax after early childhood.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>The ax that were given, in years; null where a rule decided.</summary>
    [MayHoldNull]
    public double?[]? Ax { get; init; }

    /// <summary>The probability of dying in the first year that was imposed or matched.</summary>
    public double? Q0 { get; init; }

    /// <summary>Life expectancy in the open group before any closure, given or extrapolated, in years.</summary>
    public double? OpenEx { get; init; }

    /// <summary>How the oldest ages were closed.</summary>
    public ClosureReport? Closure { get; init; }

    /// <summary>The years over which deaths were counted, or between the censuses.</summary>
    public double? Years { get; init; }

    /// <summary>Deaths of unknown age, spread pro rata.</summary>
    public double? UnknownAgeDeaths { get; init; }

    /// <summary>People of unknown age, spread pro rata.</summary>
    public double? UnknownAgePopulation { get; init; }

    /// <summary>The share of deaths taken as registered.</summary>
    public double? Completeness { get; init; }

    /// <summary>The probability that each interval covers the true value.</summary>
    public double? Confidence { get; init; }

    /// <summary>Survivors to age 5, given or found, on the radix.</summary>
    public double? L5 { get; init; }

    /// <summary>The [low, high] of l5 that keeps every qx between 0 and 1.</summary>
    public double[]? L5Range { get; init; }

    /// <summary>The factors with which ages 0–4 were split.</summary>
    public InfantFactorsBody? InfantFactors { get; init; }

    /// <summary>Lerda's yearly growth rate in each group.</summary>
    public double[]? GrowthRate { get; init; }

    /// <summary>Lerda's formula for a growing population.</summary>
    public LerdaFormula? Formula { get; init; }

    /// <summary>The largest error that rounding can have left in a ratio, given or worked out.</summary>
    public double? Precision { get; init; }

    /// <summary>The standard error found in the ratios, when they could not be kept to their precision.</summary>
    public double? Noise { get; init; }

    /// <summary>How far each ratio was moved (the table's minus the given): the birth ratio first, the open ratio last.</summary>
    public double[]? Adjustments { get; init; }

    /// <summary>The largest of the adjustments, without its sign.</summary>
    public double? LargestAdjustment { get; init; }

    /// <summary>How the censuses gave survival ratios.</summary>
    public CensusApproach? Approach { get; init; }

    /// <summary>The births between the censuses that were given.</summary>
    public double? Births { get; init; }

    /// <summary>The net migrants that were taken out of the second census, by age.</summary>
    public double?[]? NetMigration { get; init; }

    /// <summary>The probability of dying before age 5 that was used or matched.</summary>
    public double? Q5 { get; init; }

    /// <summary>The probability of dying between 15 and 60 that was matched.</summary>
    public double? AdultQ { get; init; }

    /// <summary>The life expectancy at birth that was matched, in years.</summary>
    public double? E0 { get; init; }

    /// <summary>The family of model tables.</summary>
    public ModelFamily? Family { get; init; }

    /// <summary>The Coale-Demeny level, given or found.</summary>
    public double? Level { get; init; }

    /// <summary>The family's own parameter: the Coale-Demeny level, the UN's c1, or the log-quadratic h.</summary>
    public double? Parameter { get; init; }

    /// <summary>With adultQ: the log-quadratic k, or the other families' parameter from age 15.</summary>
    public double? AdultParameter { get; init; }

    /// <summary>Brass's level: the shift of the logit. Higher means more deaths.</summary>
    public double? Alpha { get; init; }

    /// <summary>Brass's slope. Above 1, mortality moves from children to the old.</summary>
    public double? Beta { get; init; }

    /// <summary>The root mean square of the logits' misfit to observed survivors.</summary>
    public double? RmsError { get; init; }

    /// <summary>The standard of the logit system.</summary>
    public TableOrigin? Standard { get; init; }

    /// <summary>A projection's initial table.</summary>
    public TableOrigin? Initial { get; init; }

    /// <summary>A projection's limit table.</summary>
    public TableOrigin? Limit { get; init; }

    /// <summary>The date from which a projection starts, as a decimal year.</summary>
    public double? InitialDate { get; init; }

    /// <summary>The pace of a projection, with its defaults filled in.</summary>
    public PaceBody? Pace { get; init; }

    /// <summary>When the limit is reached, given or implied by a target, as a decimal year.</summary>
    public double? LimitDate { get; init; }

    /// <summary>The rates from which a Lee-Carter forecast starts.</summary>
    public JumpOff? JumpOff { get; init; }

    /// <summary>The fitted Lee-Carter model.</summary>
    public LeeCarterReport? LeeCarter { get; init; }

    /// <summary>As names and texts, for a workbook.</summary>
    public IEnumerable<KeyValuePair<string, string>> Flatten() =>
        Flatten("", JsonSerializer.SerializeToNode(this, Json.Options));

    /// <summary>The fields of an object inside get dotted names, such as closure.law.</summary>
    private static IEnumerable<KeyValuePair<string, string>> Flatten(string path, JsonNode? node)
    {
        if (node is JsonObject fields)
        {
            var prefix = path.Length > 0 ? path + "." : "";
            return fields.SelectMany(field => Flatten(prefix + field.Key, field.Value));
        }

        var text = node is JsonArray ? node.ToJsonString() : $"{node}";
        return [new(path, text)];
    }
}
