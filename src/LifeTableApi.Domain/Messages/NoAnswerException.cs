namespace LifeTableApi.Domain.Messages;

/// <summary>Clients depend on these names, in kebab case: add, but never rename. docs/codes.md explains each.</summary>
public enum NoAnswerCode
{
    ImpossibleTable,
    NoDeaths,
    L5OutOfRange,
    NoValidL5,
    NegativeDeaths,
    TargetOutOfRange,
    AgesNotCovered,
    UnknownTable,
    CensusesInconsistent,
    AreaSetAside,
    NoEstimate,
}

/// <summary>The input is well formed, but no life table answers it. The reason gives the way out.</summary>
public sealed class NoAnswerException(NoAnswerCode code, Text reason) : Exception
{
    /// <summary>For a program with no catalogs of its own.</summary>
    public NoAnswerException(NoAnswerCode code, FormattableString english, FormattableString spanish)
        : this(code, new Text(english, spanish)) { }

    public NoAnswerCode Code { get; } = code;

    public Text Reason { get; } = reason;

    public override string Message => Reason.ToString();

    /// <summary>The same fault, saying which part of a request it is in.</summary>
    public NoAnswerException About(string part) => new(Code, new CommonMessages.AboutPart(part, Reason));
}
