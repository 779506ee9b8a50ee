using System.Net.Sockets;

namespace LifeTableApi.Tests.CommandLine;

/// <summary>The program as a real process. A launch is slow, so whatever can be is tested without one.</summary>
[Collection(nameof(SharedApi))]
public sealed class ProgramTests(Api api) : IDisposable
{
    private readonly Scratch scratch = new();

    private static string MenPerThousand =>
        "Age,Male,Female\n" + Sample.Rows(group => $"{group.Label},{group.MaleRate * 1000},{group.Female}");

    private IEnumerable<string?> FilesLeft =>
        Directory.EnumerateFileSystemEntries(scratch.Folder).Select(Path.GetFileName).Order();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_run_between_pipes_writes_what_the_service_answers()
    {
        var served = await api.Client.Post("batch/from-rates?format=csv&closure.law=kannisto", Sample.Plain);

        var run = await Launch.OfAsync(scratch, "run from-rates - --closure.law kannisto", input: Sample.Plain);

        Assert.Equal(served.Expect(200).Text, run.Expect(0).Output);
    }

    [Fact]
    public async Task Two_files_in_the_wrong_order_make_a_workbook_of_the_right_table()
    {
        await File.WriteAllTextAsync(scratch.File("a.csv"), "Age,Male\n" + Sample.PeopleRows);
        await File.WriteAllTextAsync(scratch.File("b.csv"), "Age,Male\n" + Sample.DeathRows);

        var run = await Launch.OfAsync(scratch, "run tables a.csv b.csv --output t.xlsx --lang pt");

        Assert.Contains("Lido como deaths: b.csv", run.Expect(0).Errors);
        var table = await api.OnlyTable("from-rates", await File.ReadAllBytesAsync(scratch.File("t.xlsx")));
        Assert.Equal(await api.MaleE0FromCounts(), table.E0(), 1e-6);
    }

    [Fact]
    public async Task A_built_in_table_needs_no_database()
    {
        const string arguments =
            "run projections - --limit.stored celade-1982 --initialDate 1970 --pace.limitDate 2100";

        var run = await Launch.OfAsync(scratch, arguments + " --dates 2000 -o t.csv", "Death rates\n" + Sample.Plain);

        run.Expect(0);
        Assert.Equal(["t.csv"], FilesLeft);
    }

    [Fact]
    public async Task An_offices_own_table_comes_from_the_database_that_is_named()
    {
        var name = await api.Client.StoreNewTable();
        string[] database = ["--ConnectionStrings:LifeTables", api.Scratch.ConnectionString];
        var request = $$"""{"sex": "male", "table": {"stored": "{{name}}"}, "age": [0, 5, 50]}""";

        var run = await Launch.OfAsync(scratch, ["run", "regroup", "-", "--format=ndjson", .. database], request);

        Assert.Contains(name, run.Expect(0).Output);
    }

    [Fact]
    public async Task A_failed_table_gets_its_remedy_as_a_flag_and_the_others_are_written()
    {
        var run = await Launch.OfAsync(scratch, "run from-rates - -o t.csv", input: MenPerThousand);

        Assert.Contains("set --per 1000", run.Expect(1).Errors);
        Assert.Contains("female,0,", await File.ReadAllTextAsync(scratch.File("t.csv")));
    }

    [Fact]
    public async Task A_run_that_gives_no_table_leaves_the_earlier_output_as_it_was()
    {
        await File.WriteAllTextAsync(scratch.File("t.csv"), "earlier");

        var run = await Launch.OfAsync(scratch, "run from-rates - --sex male -o t.csv", input: MenPerThousand);

        run.Expect(2);
        Assert.Equal(["t.csv"], FilesLeft);
        Assert.Equal("earlier", await File.ReadAllTextAsync(scratch.File("t.csv")));
    }

    [Fact]
    public async Task A_mistyped_command_is_named_with_the_likely_one()
    {
        var launch = await Launch.OfAsync(scratch, "bakup copy.db");

        Assert.Equal("There is no command 'bakup'. Did you mean 'backup'?", launch.Expect(2).Errors.Trim());
    }

    [Fact]
    public async Task The_help_of_a_route_lists_its_options_with_their_words()
    {
        var launch = await Launch.OfAsync(scratch, "run from-counts --help");

        Assert.Contains("--closure.law constant|kannisto", launch.Expect(0).Output);
    }

    [Fact]
    public async Task A_port_in_use_gets_one_line_and_no_stack_trace()
    {
        using var other = new TcpListener(IPAddress.Loopback, port: 0);
        other.Start();
        var port = ((IPEndPoint)other.LocalEndpoint).Port;

        var launch = await Launch.OfAsync(scratch, $"--port {port}");

        var line = Assert.Single(launch.Expect(1).Errors.Trim().Split('\n'));
        Assert.Contains($"{port}: the port is in use", line);
        Assert.DoesNotContain("Exception", launch.Output);
    }
}
