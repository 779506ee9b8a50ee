using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Uploads;

/// <summary>Two measures that a route takes together. Each may be a part of a form, or a sheet, of its own.</summary>
internal sealed record PartPair(string Route, Measure First, Measure Second)
{
    public Text InWords => new UploadMessages.PairOfParts(ReadOptions.NameOf(First), ReadOptions.NameOf(Second), Route);
}
