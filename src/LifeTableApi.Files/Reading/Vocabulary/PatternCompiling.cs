namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Whether the patterns of words are compiled, which a process that reads little never earns back.</summary>
public static class PatternCompiling
{
    /// <summary>For the whole process. It must be set before any file is read.</summary>
    public static bool IsOn { get; set; } = true;
}
