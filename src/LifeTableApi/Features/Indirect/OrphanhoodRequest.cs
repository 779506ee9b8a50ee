using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Features.Indirect;

/// <summary>How many respondents have their mother, or their father, alive.</summary>
internal sealed record OrphanhoodRequest : SurveyRequest
{
    /// <summary>Whose survival was asked about.</summary>
    [Required]
    public Parent? Parent { get; init; }

    /// <summary>
    /// The respondents' consecutive five-year groups, between 5 and 45. The last is not open. Each estimate for fathers
    /// needs the next group too.
    /// </summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>
    /// The share whose parent is alive, among those who know, such as 0.97. With dead or respondents, their number.
    /// </summary>
    [Required]
    public double?[]? Alive { get; init; }

    /// <summary>The number whose parent has died.</summary>
    public double?[]? Dead { get; init; }

    /// <summary>In place of dead: the number who know whether their parent is alive.</summary>
    public double?[]? Respondents { get; init; }

    /// <summary>The sex of the standard that converts survival to 45q15. The default is the parent's.</summary>
    public Sex? StandardSex { get; init; }
}
