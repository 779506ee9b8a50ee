using System.Collections;

namespace LifeTableApi.Domain.Messages;

public sealed record Warning(WarningCode Code, int? Age, Text Message);

/// <summary>Collects what a method changed, assumed or found doubtful.</summary>
public sealed class WarningLog : IReadOnlyCollection<Warning>
{
    private readonly List<Warning> warnings = [];

    public int Count => warnings.Count;

    public void Add(WarningCode code, int? age, Text message) => warnings.Add(new Warning(code, age, message));

    /// <summary>For a program with no catalogs of its own.</summary>
    public void Add(WarningCode code, int? age, FormattableString english, FormattableString spanish) =>
        Add(code, age, new Text(english, spanish));

    public void AddRange(IEnumerable<Warning> others) => warnings.AddRange(others);

    /// <summary>Takes over the warnings about one part of a request, naming the part.</summary>
    public void AddAbout(string part, IEnumerable<Warning> others)
    {
        foreach (var warning in others)
            Add(warning.Code, warning.Age, new CommonMessages.AboutPart(part, warning.Message));
    }

    public IEnumerator<Warning> GetEnumerator() => warnings.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
