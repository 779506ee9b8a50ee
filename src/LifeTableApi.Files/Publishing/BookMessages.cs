using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Publishing;

internal static class BookMessages
{
    public sealed record WindowsLocale : Message;

    public sealed record TablesSubject : Message;

    public sealed record ForecastSubject : Message;

    public sealed record TablesAndForecastSubject : Message;

    public sealed record ExpectancySubject : Message;

    public sealed record SummarySheet : Message;

    public sealed record TablesSheet : Message;

    public sealed record RatesSheet : Message;

    public sealed record RatiosSheet : Message;

    public sealed record Forecast : Message;

    public sealed record NumberedTitle(int Number, string Title) : Message;

    public sealed record TableNumber(int Number) : Message;

    public sealed record TableNumbers(string[] Ranges) : Message;

    public sealed record AllTables : Message;

    public sealed record Date(double Year) : Message;

    public sealed record Source(string Words) : Message;

    public sealed record Notes(string Words) : Message;

    public sealed record SeeWarnings : Message;

    public sealed record RatesByYear : Message;

    public sealed record RatiosByYear : Message;

    public sealed record YearHeading : Message;

    public sealed record TableHeading : Message;

    public sealed record UnnamedTable : Message;

    public sealed record InYears : Message;

    public sealed record AtAge(double Age) : Message;

    public sealed record ExpectancyAtFirstAge : Message;

    public sealed record GapHeading : Message;

    public sealed record GapNote : Message;

    public sealed record BoundsDiffer : Message;

    public sealed record SomeTablesFailed : Message;

    public sealed record MethodHeading : Message;

    public sealed record WarningsHeading : Message;

    public sealed record FailuresHeading : Message;

    public sealed record DatesAreMidYears : Message;

    public sealed record EveryFifthYearPrinted : Message;

    public sealed record Colophon(string Version) : Message;

    public sealed record SomeTables(int Count) : Message;
}
