using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using Wording = LifeTableApi.Files.Charts.EstimateChartMessages;

namespace LifeTableApi.Files.Charts;

/// <summary>The families of model tables, in words short enough for a legend.</summary>
public static class FamilyNames
{
    public static Message Of(ModelFamily family) =>
        family switch
        {
            ModelFamily.West => new Wording.West(),
            ModelFamily.North => new Wording.North(),
            ModelFamily.East => new Wording.East(),
            ModelFamily.South => new Wording.South(),
            ModelFamily.UnLatinAmerican => new Wording.LatinAmerican(),
            ModelFamily.UnChilean => new Wording.Chilean(),
            ModelFamily.UnSouthAsian => new Wording.SouthAsian(),
            ModelFamily.UnFarEastern => new Wording.FarEastern(),
            ModelFamily.LogQuadratic => new ChartMessages.LogQuadratic(),
            _ => new Wording.General(),
        };
}
