using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.FileInputs;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

internal sealed class EstimateCompleteness : Operation<CompletenessRequest, CompletenessResult>
{
    public override string Route => "completeness";

    public override string Tag => Tags.DefectiveData;

    public override string Summary => "How completely deaths are registered, and the corrected table";

    public override string Description =>
        "From two censuses: generalized growth balance, synthetic extinct generations and their hybrid. "
        + "From one: Brass's growth balance and Preston-Coale. "
        + "The example is Mozambique's women, from 1997 to 2007.";

    public override Presentation Presentation => CompletenessResult.Presentation;

    public override FileInput FileInput =>
        new CompletenessInput
        {
            Fields = ["age", "deaths", "first.population", "second.population"],
            DocumentedParts =
            [
                ("first", "For from-censuses, or for completeness with deaths: the earlier census."),
                ("second", "With first: the later census."),
            ],
        };

    protected override void Check(CompletenessRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var counts = new CountRules(request, faults);
        counts.Check(request);
        OptionRules.Check(request, counts.Groups?.OpenAge, faults);
    }

    protected override CompletenessResult Calculate(CompletenessRequest request, Workspace work)
    {
        WarningLog warnings = [];
        var found = DeathRegistration.Of(request.ToRegistration(), request.Estimation(), warnings);
        if (request is { Second: null, DeathsMidpoint: null })
            warnings.Add(WarningCode.DateAssumed, age: null, new CompletenessInputMessages.DeathsCentredOnCensus());

        WarningLog ofTable = [];
        var corrector = new CorrectedTable(work.Catalog.West);
        var closed = corrector.Of(found, request.Correction(), ofTable);
        if (request.Q5 is null)
            corrector.WarnOfChildren(closed.Table, warnings);

        var method = new CompletenessShare(request, found, closed);
        var adjusted = work.Result(closed.Table, method, ofTable);
        return new CompletenessResult(found, adjusted, work.Bodies(warnings), work.Audience);
    }
}
