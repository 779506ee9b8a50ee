using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Requests;

/// <summary>A request about one sex.</summary>
internal abstract record SexedRequest : RequestBody, IOfOneSex
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }
}
