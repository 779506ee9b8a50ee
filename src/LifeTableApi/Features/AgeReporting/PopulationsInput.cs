using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Features.AgeReporting;

/// <summary>A request for each population of a file, with its males and females together.</summary>
internal sealed class PopulationsInput : FileInput
{
    public override FoundTables Open(UploadedFiles files)
    {
        var file = OpenWithAnySex(files);
        return new FoundTables(TablesBySex.Gather(file).Select(Entry), () => file.KeyNames);
    }

    /// <summary>The sex changes no index, so a file need not state it.</summary>
    private static DataFile OpenWithAnySex(UploadedFiles files)
    {
        try
        {
            return files.Open(Measure.Population, holdsOnlyThis: true);
        }
        catch (FileFaultException fault) when (TablesBySex.IsUnstated(fault))
        {
            return files.Open(Measure.Population, Sex.Both);
        }
    }

    private static FileEntry Entry(RawTable[] tables) =>
        new(tables[0].Key, tables, (request, reading) => Fill((AgeReportingRequest)request, tables, reading));

    private static AgeReportingRequest Fill(AgeReportingRequest request, RawTable[] tables, FileReading reading)
    {
        WarningLog warnings = [];
        var series = Array.ConvertAll(tables, table => table.ReadCounts(warnings));
        var unknown = series.Sum(one => one.UnknownAge);
        if (unknown > 0)
            warnings.Add(WarningCode.RowsIgnored, null, new AgeReportingMessages.UnknownAgeLeftOut(unknown));

        reading.Warnings.AddRange(warnings.DistinctBy(warning => warning.Message.ToString()));
        if (series is [var only])
        {
            reading.Trace("population", only);
            return WithAges(request, only.Ages, only.LastGroupEnd) with
            {
                Sex = tables[0].Sex,
                Population = only.Values,
            };
        }

        var sexes = CommonGroups.Of(series[0], series[1], reading.Warnings);
        reading.Trace("male", sexes.FirstCell);
        reading.Trace("female", sexes.SecondCell);
        return WithAges(request, sexes.Ages, sexes.LastGroupEnd) with
        {
            Male = sexes.FirstValues,
            Female = sexes.SecondValues,
        };
    }

    /// <param name="end">Where a label closes the last group.</param>
    private static AgeReportingRequest WithAges(AgeReportingRequest request, int[] ages, int? end)
    {
        var isAsWideAsTheOneBefore = end - ages[^1] == ages[^1] - ages[^2];
        return request with
        {
            Age = FileReading.Ages(ages),
            LastGroup = request.LastGroup ?? (isAsWideAsTheOneBefore ? LastAgeGroup.Closed : null),
        };
    }
}
