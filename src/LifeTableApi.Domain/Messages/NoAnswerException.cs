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
}

/// <summary>The input is well formed, but no life table answers it. The reason gives the way out.</summary>
public sealed class NoAnswerException(NoAnswerCode code, FormattableString english, FormattableString spanish)
    : Exception
{
    public NoAnswerCode Code { get; } = code;

    public Text Reason { get; } = new(english, spanish);

    public override string Message => Reason.ToString();

    /// <summary>The same fault, saying which part of a request it is in.</summary>
    public NoAnswerException About(string part) => new(Code, $"{part}: {Reason}", $"{part}: {Reason}");
}
