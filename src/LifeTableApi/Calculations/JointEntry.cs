using LifeTableApi.FileInputs;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Calculations;

/// <summary>An entry of a file whose entries are calculated together, and answered one by one.</summary>
internal sealed record JointEntry : FileEntry
{
    public JointEntry(FileEntry entry, Func<RequestBody, Workspace, ResultBody> answer)
        : base(entry) => Answer = answer;

    /// <summary>Its own part, given the fields from the query. It takes the place of running its request.</summary>
    public Func<RequestBody, Workspace, ResultBody> Answer { get; }
}
