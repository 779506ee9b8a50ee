using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Requests;

/// <summary>A request whose sex a batch can report even when it fails.</summary>
internal interface IOfOneSex
{
    Sex? Sex { get; }
}
