using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Tests.Meaning;
using LifeTableApi.Files.Tests.Regions;

namespace LifeTableApi.Files.Tests.Series;

public abstract class SeriesTest
{
    protected WarningLog Warnings { get; } = [];

    protected IEnumerable<WarningCode> WarningCodes => Warnings.Select(warning => warning.Code);

    /// <summary>Reads a table with its ages in column A and its values in B, from row 1.</summary>
    protected AgeSeries Read(Measure measure, params string[] lines)
    {
        var block = Blocks.Under("Age|Value");
        var run = new Run(block, Keys: [], Grid.AgeRows(lines));
        var table = new FoundTable(run, new ColumnSet(block.Roles.Values[0]), measure, Sex: null, Key: []);
        return new SeriesReader(table, new ReadOptions(), Warnings).Read();
    }
}
