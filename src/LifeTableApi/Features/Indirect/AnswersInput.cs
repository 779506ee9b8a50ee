using LifeTableApi.FileInputs;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Answers;

namespace LifeTableApi.Features.Indirect;

/// <summary>A request for each tabulation of one census question.</summary>
internal abstract class AnswersInput<TRequest>(Question question) : FileInput
    where TRequest : SurveyRequest
{
    public sealed override FoundTables Open(UploadedFiles files)
    {
        var file = files.Open(question);
        return new FoundTables(file.Tables().Select(Entry), () => file.KeyNames);
    }

    /// <summary>Adds the table's columns to a request that has its date and any mean age.</summary>
    protected abstract TRequest Fill(TRequest request, AnswerTable table, FileReading reading);

    private FileEntry Entry(AnswerTable table) =>
        new(table.Key, table.Tables, (request, reading) =>
            Fill(Dated((TRequest)request, table, reading), table, reading)
        );

    private static TRequest Dated(TRequest request, AnswerTable table, FileReading reading) =>
        request with
        {
            Date = table.DateOr(request.Date, reading.Warnings),
            MeanAge = request.MeanAge ?? table.ReadMeanAge(reading.Warnings),
        };
}
