using System.Globalization;
using System.Text.RegularExpressions;

namespace LifeTableApi.Browser.Tests;

/// <summary>A small file of the kind that a user brings.</summary>
public sealed record DataFile(string Name, string Text)
{
    public const int PeopleInGroup = 100_000;

    /// <summary>Of males, in <see cref="Deaths"/>.</summary>
    public const int InfantDeaths = 400;

    private const int OpenAge = 90;

    private static readonly int[] Ages = [0, 1, .. Enumerable.Range(1, OpenAge / 5).Select(group => 5 * group)];

    /// <summary>Of 2021 and 2022, by sex. Life expectancy is above that of CELADE's limit tables.</summary>
    public static DataFile Deaths { get; } =
        new("deaths.csv", ByYearAndSex("Deaths by age", age => $"{MaleDeaths(age)},{FemaleDeaths(age)}"));

    public static DataFile Population { get; } =
        new("population.csv", ByYearAndSex("Population by age", _ => $"{PeopleInGroup},{PeopleInGroup}"));

    /// <summary>With the same deaths, that doubles the rates of 2021.</summary>
    public static DataFile PopulationHalvedIn2021 { get; } =
        Population with
        {
            Text = Regex.Replace(Population.Text, @"(?m)^(2021,\d+),.*", $"$1,{PeopleInGroup / 2},{PeopleInGroup / 2}"),
        };

    /// <summary>Pujol's rates for Chile in 1970, under headings that name no measure, year or unit.</summary>
    public static DataFile UnnamedRates { get; } = new("chile.csv", Examples.Text("chile-1970-rates.csv"));

    public static DataFile Rates { get; } =
        new("rates.csv", UnnamedRates.Text.Replace("Age,Male,Female", "Age,Male mx,Female mx"));

    /// <summary>The males' deaths, beside a population of their own.</summary>
    public static string CountsWith(int people) =>
        "Sex\tAge\tDeaths\tPopulation\n" + Rows(age => $"Male\t{age}\t{MaleDeaths(age)}\t{people}");

    private static string ByYearAndSex(string title, Func<int, string> countsAt) =>
        $"{title}\nYear,Age,Male,Female\n"
        + Rows(age => $"2021,{age},{countsAt(age)}")
        + Rows(age => $"2022,{age},{countsAt(age)}");

    private static string Rows(Func<int, string> rowAt) => string.Concat(Ages.Select(age => rowAt(age) + "\n"));

    /// <summary>Gompertz's law after infancy.</summary>
    private static string MaleDeaths(int age) => Count(age == 0 ? InfantDeaths : 20 + 3 * Math.Exp(0.098 * age));

    private static string FemaleDeaths(int age) => Count(age == 0 ? 300 : 12 + 1.9 * Math.Exp(0.099 * age));

    private static string Count(double deaths) => deaths.ToString("0", CultureInfo.InvariantCulture);
}
