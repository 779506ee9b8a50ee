using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.WestLevels;

/// <summary>Coale and Demeny's West levels: their infant factors, and their tables.</summary>
internal static class WestLevelEndpoints
{
    private static readonly string[] Sexes = ["male", "female"];

    public static void MapWestLevels(this RouteGroupBuilder api)
    {
        var levels = api.MapGroup("reference/coale-demeny/west/levels").WithTags(Tags.ReferenceData);

        var anySex = new Parameter("sex", "One sex. By default, both are listed.") { Values = Sexes };
        levels
            .MapGet("", ListAsync)
            .WithName("list-west-levels")
            .WithSummary("The infant factors of the 24 West levels")
            .Produces<WestLevel[]>()
            .WithMetadata(new RouteNotes { Parameters = [anySex] });

        var level = Parameter.InPath("level", "The level, from 1 to 25.", example: "22") with { IsWholeNumber = true };
        var sex = new Parameter("sex", "The sex.") { Values = Sexes, Example = "male" };
        var notes = new RouteNotes { Errors = [404], Parameters = [level, sex] };
        levels
            .MapGet("{level}", GetAsync)
            .WithName("get-west-level")
            .WithSummary("The life table of a West level, from 1 to 25")
            .Produces<LifeTableResult>()
            .WithMetadata(notes.InAnyFormat(Presentation.Table));
    }

    private static Task ListAsync(HttpContext http, CatalogLoader loader)
    {
        var query = new QueryReader(http.Request);
        var sex = SexIn(query);
        query.RefuseAllButLanguage();

        var rows = loader.Catalog.Data.Coefficients.WestFactors;
        var levels = rows.Where(row => sex is null || row.Sex == sex)
            .OrderBy(row => (row.Sex, row.Level))
            .Select(row => new WestLevel(row.Sex, row.Level, row.UnderFivePersonYears, row.F0, row.F1));
        return http.Response.SendJsonAsync(levels.ToArray());
    }

    private static Task GetAsync(string level, HttpContext http)
    {
        var query = new QueryReader(http.Request);
        var output = OutputOptions.From(http.Request, query);
        var sex = SexIn(query);
        query.RefuseTheRest();
        if (sex is null)
            throw SexRequired();

        var work = Workspace.For(http);
        var row = work.Catalog.Data.WestTables.FirstOrDefault(row => row.Sex == sex && $"{row.Level}" == level);
        if (row is null)
            throw new ProblemException(ProblemCode.NotFound, new WestLevelMessages.NoSuchLevel(Excerpt.Of(level)));

        var result = work.Result(row.ToTable(), new WestLevelShare(ModelFamily.West, row.Level), warnings: []);
        return new ResultWriter(http, output).SendAsync(result, Presentation.Table, $"west-{row.Level}");
    }

    private static Sex? SexIn(QueryReader query) =>
        query.Value("sex", word => Sexes.Contains(word) ? Words.Parse<Sex>(word) : null, Sexes);

    private static ProblemException SexRequired()
    {
        var message = new WestLevelMessages.SexRequired(Remedy.InQuery("sex", "male"), Remedy.InQuery("sex", "female"));
        return ProblemException.Invalid("sex", message);
    }
}
