using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Indirect;

/// <summary>What people told a census or a survey about their relatives, by five-year group of their own age.</summary>
internal abstract record SurveyRequest : RequestBody
{
    /// <summary>Fewer people than this are none: dividing by them could overflow.</summary>
    public const double FewestPeople = 1e-6;

    public const int GroupWidth = 5;

    // Wider than in any population, yet a share or a year is refused.
    private static readonly Bounds MeanAges = new(15, 50);

    /// <summary>The date of the census, or the middle of the survey's fieldwork, such as 2010-07-01.</summary>
    [Required]
    public DateOnly? Date { get; init; }

    /// <summary>The family of model tables: any but log-quadratic. The default is west.</summary>
    public ModelFamily? Family { get; init; }

    /// <summary>
    /// The parents' mean age at their children's births, weighted by births and not by rates. The default, with a
    /// warning where it matters, is 27 for mothers and 33 for fathers.
    /// </summary>
    public double? MeanAge { get; init; }

    internal ModelFamily FamilyOrDefault => Family ?? ModelFamily.West;

    /// <summary>The grid, or null unless it is of consecutive five-year groups between two ages.</summary>
    public static AgeGrid? CheckGroups(int?[]? age, int firstAge, int lastAge, Faults faults)
    {
        if (faults.Ages("age", age, fewest: 1) is not { } ages)
            return null;

        for (var i = 0; i < ages.Count; i++)
        {
            var follows = i == 0 ? ages[i] % GroupWidth == 0 : ages.Width(i - 1) == GroupWidth;
            if (follows && ages[i] >= firstAge && ages[i] <= lastAge)
                continue;

            faults.Add(new IndirectMessages.NotAFiveYearGroup($"age[{i}]", ages[i], firstAge, lastAge));
            return null;
        }
        return ages;
    }

    public void CheckDateAndModel(Faults faults)
    {
        faults.Required("date", Date);
        faults.Within("meanAge", MeanAge, MeanAges);
        if (!ChildMortality.Families.Contains(FamilyOrDefault))
            faults.Add(new IndirectMessages.FamilyHasNoEquations("family", FamilyOrDefault, ChildMortality.Families));
    }
}
