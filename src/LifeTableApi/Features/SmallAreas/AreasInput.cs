using LifeTableApi.Calculations;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Problems;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>The files of from-counts. Each pair of tables has its own answer, from a fit of them all.</summary>
internal sealed class AreasInput(Operation operation) : FileInput
{
    public override (Measure First, Measure Second)? Pair => (Measure.Deaths, Measure.Population);

    /// <summary>batch/tables never chooses to fit areas together.</summary>
    public override IReadOnlyList<Measure> Measures => [];

    public override FoundTables Open(UploadedFiles files)
    {
        var file = files.OpenPair(Measure.Deaths, Measure.Population);
        var survey = new AreaSurvey(file.Pairs().Take(AreaRules.MostTables + 1));
        if (survey.Tables > AreaRules.MostTables)
        {
            throw new ProblemException(
                ProblemCode.RequestTooLarge,
                new SmallAreaMessages.TooManyTables(AreaRules.MostTables)
            );
        }

        var pairs = new PairInput<SmallAreasRequest>(WithOneArea) { Fields = Fields, Areas = survey };
        var found = pairs.Open(file);

        // The fit reads the file for itself: its cells would take far more memory to hold than its numbers.
        var upload = new UploadedAreas(pairs.Open(files).Entries, survey, operation);
        var answered = found.Entries.Select(entry => new JointEntry(entry, (template, work) =>
            upload.TableOf(entry, template, work)
        ));
        return found with { Entries = answered, AreJoint = true };
    }

    private static SmallAreasRequest WithOneArea(
        SmallAreasRequest request,
        Sex? sex,
        CommonGroups counts,
        FileReading reading
    )
    {
        reading.Trace("areas[0].deaths", counts.FirstCell);
        reading.Trace("areas[0].population", counts.SecondCell);
        if (counts.LastGroupEnd is { } end)
        {
            reading.Warnings.Add(
                WarningCode.LastGroupOpened,
                counts.Ages[^1],
                new SmallAreaMessages.LastGroupOpened(counts.Ages[^1], end)
            );
        }

        var area = new AreaBody
        {
            Sex = sex,
            Deaths = counts.FirstValues,
            Population = counts.SecondValues,
            UnknownAgeDeaths = counts.First.UnknownAge,
            UnknownAgePopulation = counts.Second.UnknownAge,
        };
        return request with { Age = FileReading.Ages(counts.Ages), Areas = [area] };
    }
}
