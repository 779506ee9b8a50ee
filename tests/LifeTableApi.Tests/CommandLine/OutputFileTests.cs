using LifeTableApi.CommandLine;

namespace LifeTableApi.Tests.CommandLine;

public sealed class OutputFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public OutputFileTests() => File.WriteAllText(scratch.File("in.csv"), "input");

    private InputFile[] Inputs => [new(scratch.File("in.csv"), Part: null)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("in.csv")]
    [InlineData("link.csv")]
    [InlineData("here/in.csv")]
    public void An_input_is_never_the_output_by_any_name(string name)
    {
        File.CreateSymbolicLink(scratch.File("link.csv"), "in.csv");
        Directory.CreateSymbolicLink(scratch.File("here"), ".");

        var refusal = Assert.Throws<MisuseException>(() => new OutputFile(scratch.File(name), Inputs));

        Assert.Contains("is one of the inputs", refusal.Message);
    }

    [Fact]
    public void An_output_that_is_not_completed_leaves_no_file()
    {
        using (var output = new OutputFile(scratch.File("out.csv"), Inputs))
            output.Stream.Write("half"u8);

        Assert.Equal([scratch.File("in.csv")], Directory.GetFiles(scratch.Folder));
    }

    [Theory]
    [InlineData("")]
    [InlineData("a longer, earlier output")]
    public void A_completed_output_replaces_the_earlier_one(string earlier)
    {
        File.WriteAllText(scratch.File("out.csv"), earlier);

        using (var output = new OutputFile(scratch.File("out.csv"), Inputs))
        {
            output.Stream.Write("whole"u8);
            output.Complete();
        }

        Assert.Equal("whole", File.ReadAllText(scratch.File("out.csv")));
    }
}
