using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Answers;

/// <summary>Which census question a file tabulates.</summary>
public enum Question
{
    Children,
    Orphanhood,
}

/// <summary>Whom some columns are about, as far as their headings say.</summary>
/// <param name="Sex">Of the children.</param>
/// <param name="Label">Other words above them, such as "Urban"; empty if there are none.</param>
internal sealed record Subject(Sex? Sex, Parent? Parent, string Label)
{
    /// <summary>Whether a column about this subject can serve a narrower one, as the women serve their sons.</summary>
    public bool Covers(Subject other) =>
        (Sex is null || Sex == other.Sex)
        && (Parent is null || Parent == other.Parent)
        && (Label.Length == 0 || Label == other.Label);
}

/// <param name="IsShare">Headed as a proportion or a percentage.</param>
internal sealed record AnswerColumn(HeadedColumn Column, Answer Answer, Subject Subject, bool IsShare);
