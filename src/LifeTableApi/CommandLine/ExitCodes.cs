namespace LifeTableApi.CommandLine;

/// <summary>Scripts depend on these. docs/command-line.md explains each.</summary>
internal static class ExitCodes
{
    public const int Succeeded = 0;

    /// <summary>For a run: some tables failed, and the others were written.</summary>
    public const int Failed = 1;

    /// <summary>The command was misused, or its run gave no table.</summary>
    public const int NothingDone = 2;
}
