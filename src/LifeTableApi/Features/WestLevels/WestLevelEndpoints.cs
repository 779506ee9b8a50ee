using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Features.StoredTables;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.WestLevels;

internal static class WestLevelEndpoints
{
    public static RouteGroupBuilder MapWestLevels(this RouteGroupBuilder api)
    {
        var levels = api.MapGroup("reference/coale-demeny/west/levels").WithTags(StoredTableEndpoints.Tag);
        levels
            .MapGet("", ListAsync)
            .WithName("list-west-levels")
            .WithSummary("The infant factors of the 24 West levels")
            .Produces<WestLevel[]>()
            .WithMetadata(new RouteNotes([]));
        levels
            .MapGet("{level}", GetAsync)
            .WithName("get-west-level")
            .WithSummary("The life table of a West level, from 1 to 25")
            .Produces<LifeTableResult>()
            .WithMetadata(new RouteNotes([404], HasFormats: true));
        return api;
    }

    private static Task ListAsync(HttpContext http, CatalogLoader loader)
    {
        var query = new QueryReader(http.Request);
        var sex = SexOf(query);
        query.RefuseAllButLanguage();
        return http.Response.SendJsonAsync(
            loader
                .Catalog.Data.Coefficients.WestFactors.Where(row => (sex ?? row.Sex) == row.Sex)
                .OrderBy(row => (row.Sex, row.Level))
                .Select(row => new WestLevel(row.Sex, row.Level, row.UnderFivePersonYears, row.F0, row.F1))
                .ToArray()
        );
    }

    private static Task GetAsync(string level, HttpContext http)
    {
        var (query, work) = (new QueryReader(http.Request), Workspace.For(http));
        var (output, sex) = (OutputOptions.From(http.Request, query), SexOf(query));
        query.RefuseTheRest();
        if (sex is null)
        {
            throw ProblemException.Invalid(
                "sex",
                $"sex is required: add ?sex=male or ?sex=female.",
                $"sex es obligatorio: añada ?sex=male o ?sex=female."
            );
        }

        var row = work.Catalog.Data.WestTables.FirstOrDefault(row => row.Sex == sex && $"{row.Level}" == level)
            ?? throw new ProblemException(
                ProblemCode.NotFound,
                $"There is no West level '{Excerpt.Of(level)}'. Use a whole number from 1 to 25, or from-model for a fraction.",
                $"No existe el nivel Oeste '{Excerpt.Of(level)}'. Use un entero de 1 a 25, o from-model para una fracción."
            );
        var result = work.Result(row.ToTable(), new("from-model") { Family = ModelFamily.West, Level = row.Level }, []);
        return new ResultWriter(http, output).SendAsync(result, Presentation.Table, $"west-{row.Level}");
    }

    private static Sex? SexOf(QueryReader query) =>
        query.Value(
            "sex",
            text => Words.Parse<Sex>(text) is { } sex and not Sex.Both ? sex : (Sex?)null,
            "male",
            "female"
        );
}
