namespace LifeTableApi.Domain.Indirect;

/// <summary>What one group of respondents gives. A figure is null where the equations give no possible value.</summary>
/// <param name="Alive">Their share whose parent is alive.</param>
/// <param name="FromAge">With ToAge, the parents' ages that <see cref="Survival"/> spans.</param>
public sealed record OrphanhoodEstimate(int RespondentAge, double Alive, int FromAge, int ToAge)
{
    /// <summary>l(ToAge) / l(FromAge).</summary>
    public double? Survival { get; init; }

    /// <summary>The decimal year to which it refers.</summary>
    public double? Date { get; init; }

    /// <summary>The level of mortality against the standard, in Brass's logits.</summary>
    public double? Alpha { get; init; }

    /// <summary>The matching probability of dying between 15 and 60.</summary>
    public double? AdultQ { get; init; }

    /// <summary>Whether it counts in the single figure.</summary>
    public bool IsAveraged { get; init; }
}

/// <summary>Every group's estimate, and the single figure: the mean of those that are averaged.</summary>
public sealed record OrphanhoodEstimates(IReadOnlyList<OrphanhoodEstimate> Groups)
{
    public double AdultQ => Averaged.Average(group => group.AdultQ!.Value);

    public double Date => Averaged.Average(group => group.Date!.Value);

    private IEnumerable<OrphanhoodEstimate> Averaged => Groups.Where(group => group.IsAveraged);
}
