using LifeTableApi.Calculations;
using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Reference;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Features.BothSexes;

/// <summary>One sex's table, with how it came about.</summary>
internal sealed record TableOfSex(LifeTable Table, TableOrigin Origin, WarningLog Warnings)
{
    public ClosureReport? Closure { get; init; }

    /// <summary>The open age before any closure.</summary>
    public int GivenOpenAge { get; } = Table.Ages.OpenAge;
}

/// <summary>The two tables that a request refers to.</summary>
internal sealed record PairedTables(TableOfSex Male, TableOfSex Female)
{
    /// <param name="closure">Null leaves each table as it was given.</param>
    public static async Task<PairedTables> ResolveAsync(SexPairRequest request, ClosureBody? closure, Workspace work)
    {
        var male = await ResolveAsync(request.Male!, Sex.Male, work);
        var female = await ResolveAsync(request.Female!, Sex.Female, work);
        if (closure is null)
            return new PairedTables(male, female);

        var men = new TableToClose(male.Table, EvidenceOf(request.Male!), Warnings: []);
        var women = new TableToClose(female.Table, EvidenceOf(request.Female!), Warnings: []);
        var closed = PairClosure.Close(men, women, closure.Law ?? ClosureLaw.Kannisto, closure.OpenAge);
        return new PairedTables(After(closed.Male, male, men.Warnings), After(closed.Female, female, women.Warnings));
    }

    private static async Task<TableOfSex> ResolveAsync(TableReference reference, Sex sex, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync(Words.Of(sex), reference, sex, warnings);
        return new TableOfSex(table, origin, warnings);
    }

    /// <summary>A stored, model or shifted table is a finished one, and so has its own life expectancy.</summary>
    private static OpenGroupEvidence EvidenceOf(TableReference table) =>
        table switch
        {
            { Age: null } or { E0: not null } or { Ax: [.., not null] } => new(OpenGroupData.Expectancy),
            { Mx: [.., > 0] } => new(OpenGroupData.Rate),
            { Ex: not null } => new(OpenGroupData.Expectancy),
            _ => new(OpenGroupData.None),
        };

    private static TableOfSex After(ClosedTable closed, TableOfSex given, WarningLog ofClosure)
    {
        // The closure replaces the open group that was sent, and gives its own verdict on bias.
        WarningLog warnings = [];
        warnings.AddRange(given.Warnings.Where(warning => warning.Code != WarningCode.OpenGroupBiased));
        var sex = Words.Of(given.Table.Sex);
        foreach (var warning in ofClosure)
            warnings.Add(warning.Code, warning.Age, new CommonMessages.AboutSex(sex, warning.Message));

        return given with
        {
            Table = closed.Table,
            Warnings = warnings,
            Closure = ClosureReport.Of(closed),
        };
    }
}
