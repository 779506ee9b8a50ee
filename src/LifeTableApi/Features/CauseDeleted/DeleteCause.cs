using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Problems;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.CauseDeleted;

internal sealed class DeleteCause : AsyncOperation<CauseDeletedRequest, LifeTableResult>
{
    public override string Route => "life-tables/cause-deleted";

    public override string Tag => Tags.Analyse;

    public override string Summary => "A table without one cause of death";

    public override string Description => "Chiang's proportional hazards. The example's deaths are invented.";

    protected override void Check(CauseDeletedRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Table("table", request.Table);
        faults.Column("deaths", request.Deaths, ages, Bounds.Count);
        faults.Column("causeDeaths", request.CauseDeaths, ages, Bounds.Count);
        CheckCauseIsPartOfAll(request.CauseDeaths ?? [], request.Deaths ?? [], ages, faults);
    }

    protected override async ValueTask<LifeTableResult> CalculateAsync(CauseDeletedRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var (table, origin) = await work.Tables.ResolveAsync("table", request.Table!, request.Sex!.Value, warnings);
        var allDeaths = OneForEachAge("deaths", request.Deaths.Values(), table.Ages);
        var causeDeaths = OneForEachAge("causeDeaths", request.CauseDeaths.Values(), table.Ages);

        var deleted = CauseDeletion.Apply(table.WithRadix(request.RadixOrDefault), allDeaths, causeDeaths, warnings);
        return work.Result(deleted, new TableShare("cause-deleted", origin), warnings);
    }

    private static void CheckCauseIsPartOfAll(double?[] cause, double?[] all, AgeGrid? ages, Faults faults)
    {
        for (var i = 0; i < cause.Length && i < all.Length && i < ColumnRules.MostGroups; i++)
        {
            var exceedsAll = cause[i] > all[i];
            if (!exceedsAll)
                continue;

            var field = $"causeDeaths[{i}]";
            if (i < ages?.Count)
                faults.Add(new CauseDeletedMessages.CauseExceedsAllAtAge(field, ages[i], cause[i], all[i]));
            else
                faults.Add(new CauseDeletedMessages.CauseExceedsAll(field, cause[i], all[i]));
        }
    }

    /// <summary>
    /// The rules can't check this for a stored or model table, whose ages are known only once it is resolved.
    /// </summary>
    private static double[] OneForEachAge(string field, double[] deaths, AgeGrid ages)
    {
        if (deaths.Length == ages.Count)
            return deaths;

        var message = new CauseDeletedMessages.NotOneForEachAgeOfTable(field, ages.Count, ages.Ages);
        throw ProblemException.Invalid(field, message);
    }
}
