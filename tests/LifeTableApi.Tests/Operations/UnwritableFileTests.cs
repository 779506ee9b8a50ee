namespace LifeTableApi.Tests;

/// <summary>The service starts even on a SQLite file that it can't write to.</summary>
public class UnwritableFileTests(UnwritableFileTests.ReadOnlyService readOnly)
    : IClassFixture<UnwritableFileTests.ReadOnlyService>
{
    [Fact]
    public async Task A_read_only_file_takes_down_only_storage()
    {
        await Outage.AssertOnlyStorageIsDown(readOnly.Client);
    }

    [Fact]
    public async Task A_read_only_file_still_serves_its_tables()
    {
        var answer = await readOnly.Client.GetTable("office");

        answer.Expect(200);
    }

    [Fact]
    public async Task A_corrupt_file_takes_down_only_storage()
    {
        using var scratch = new Scratch();
        await File.WriteAllTextAsync(scratch.Database, new string('x', 5000));

        // The errors that it would log are expected.
        using var api = new Api(
            ("ConnectionStrings:LifeTables", scratch.ConnectionString),
            ("Serilog:MinimumLevel:Default", "Fatal")
        );

        await Outage.AssertOnlyStorageIsDown(api.Client);
    }

    public sealed class ReadOnlyService : ProcessFixture
    {
        protected override Task<ServiceProcess> StartAsync()
        {
            File.Copy(FixtureFiles.PathOf("release-1.0.0.db"), Scratch.Database);
            return ServiceProcess.StartAsync(Scratch.ConnectionString + ";Mode=ReadOnly");
        }
    }
}
