using LifeTableApi.Calculations;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion.Censuses;

internal sealed class FromCensusesValidator : RequestValidator<FromCensusesRequest>
{
    protected override void Check(FromCensusesRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Ages("age", request.Age);
        if (
            ages is not null
            && AgeGrid
                .FiveYear(Math.Max(ages.OpenAge, IntercensalTable.LowestOpenAge))
                .Ages.Where(age => !ages.Contains(age))
                .ToArray()
                is [_, ..] missing
        )
        {
            faults.Add(
                "age",
                $"lacks {missing}. Censuses need every age 0, 5, 10… up to an open age of {IntercensalTable.LowestOpenAge} or more.",
                $"carece de {missing}. Los censos necesitan todas las edades 0, 5, 10… hasta una edad abierta de {IntercensalTable.LowestOpenAge} o más."
            );
        }
        foreach (var (name, census) in new[] { ("first", request.First), ("second", request.Second) })
        {
            if (!faults.Required(name, census))
                continue;
            faults.Required($"{name}.date", census.Date);
            faults.Column($"{name}.population", census.Population, ages, Bounds.Count);
        }
        if (request.Second?.Date?.DayNumber - request.First?.Date?.DayNumber is < 365 or > 30 * 366)
        {
            faults.Add(
                "second.date",
                $"is {request.Second!.Date:O}, but must be 1 to 30 years after first.date, {request.First!.Date:O}.",
                $"es {request.Second.Date:O}, pero debe ser de 1 a 30 años posterior a first.date, {request.First.Date:O}."
            );
        }
        faults.Within("q5", request.Q5, new(1e-6, 0.9));
        faults.Within("births", request.Births, Bounds.Positive);
        if (request is { Q5: not null, Births: not null })
            faults.ExactlyOne(("q5", request.Q5), ("births", request.Births));
        if (request.NetMigration is not null)
            faults.Column("netMigration", request.NetMigration, ages, new(-1e12, 1e12));
    }
}

internal static class CensusHandler
{
    public static LifeTableResult Handle(FromCensusesRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var options = new CensusOptions
        {
            Q5 = request.Q5,
            Births = request.Births,
            NetMigration = request.NetMigration?.Values(),
            Radix = request.RadixOrDefault,
        };
        var found = IntercensalTable.Of(
            request.Sex!.Value,
            request.Age.Grid(),
            Census(request.First!),
            Census(request.Second!),
            options,
            work.Catalog.West,
            warnings
        );

        // Lerda's fourth step by the paper's own means, from the adjusted person-years.
        var (table, method) = request.Method is InversionMethod.Moya or InversionMethod.Lerda
            ? InversionHandlers.Solve(
                PersonYearsColumn.FromPersonYears(
                    found.Table.Sex,
                    found.Table.Ages,
                    found.Table.PersonYears,
                    options.Radix
                ),
                new FromRatiosRequest { Method = request.Method },
                work,
                warnings
            )
            : (found.Table, new("smooth"));
        method = method with
        {
            Approach = found.Approach,
            Years = found.Years,
            Noise = found.Noise,
            Q5 = request.Q5 ?? found.Table.ProbabilityBetween(0, 5),
            Births = request.Births,
            NetMigration = request.NetMigration,
        };
        return new CensusTable(
            work.Result(table, method, warnings),
            new(found.Span, [.. found.Observed.Select((_, i) => 5 * i)], [.. found.Observed], [.. found.Adjusted])
        );
    }

    private static Census Census(CensusBody body) => new(body.Date!.Value, body.Population.Values());
}
