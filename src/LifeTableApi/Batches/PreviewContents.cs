using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Answers;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Batches;

/// <summary>Finds what a file holds, where that may be too little to build a life table from.</summary>
internal sealed class PreviewContents(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    // Each question takes a reading of the whole file, which a large one is spared: tabulations of answers are small.
    private const long LargestSurveyBytes = 64 * 1024;

    public string[] Measures()
    {
        try
        {
            var held = MeasureInventory.Of(open, options, cancellation);
            return [.. held.Select(one => ReadOptions.NameOf(one.Measure))];
        }
        catch (FileFaultException)
        {
            // The preview's problem tells of it.
            return [];
        }
    }

    /// <summary>The route that takes the file, if it holds the answers to a census question.</summary>
    public string? SurveyRoute(long fileBytes, string[] measures)
    {
        if (fileBytes > LargestSurveyBytes)
            return null;
        if (Answers(Question.Children))
            return "child-mortality";

        // Deaths and population can pass for dead parents and respondents.
        var hasDeaths = measures.Contains(ReadOptions.NameOf(Measure.Deaths));
        return !hasDeaths && Answers(Question.Orphanhood) ? "orphanhood" : null;
    }

    private bool Answers(Question question)
    {
        try
        {
            _ = new AnswerFile(open, question, options, cancellation);
            return true;
        }
        catch (FileFaultException)
        {
            return false;
        }
    }
}
