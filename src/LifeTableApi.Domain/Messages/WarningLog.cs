using System.Collections;

namespace LifeTableApi.Domain.Messages;

public sealed record Warning(WarningCode Code, int? Age, Text Message);

/// <summary>Collects what a method changed, assumed or found doubtful.</summary>
public sealed class WarningLog : IReadOnlyCollection<Warning>
{
    private readonly List<Warning> warnings = [];

    public int Count => warnings.Count;

    public void Add(WarningCode code, int? age, FormattableString english, FormattableString spanish) =>
        warnings.Add(new(code, age, new(english, spanish)));

    public void AddRange(IEnumerable<Warning> others) => warnings.AddRange(others);

    /// <summary>Takes over the warnings about one part of a request, naming the part.</summary>
    public void AddAbout(string part, IEnumerable<Warning> others) =>
        warnings.AddRange(
            others.Select(warning =>
                warning with
                {
                    Message = new($"{part}: {warning.Message}", $"{part}: {warning.Message}"),
                }
            )
        );

    public IEnumerator<Warning> GetEnumerator() => warnings.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
