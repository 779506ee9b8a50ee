using System.Diagnostics;

namespace LifeTableApi.Tests.CommandLine;

/// <summary>One launch of the program, which has ended.</summary>
public sealed record Launch(int ExitCode, string Output, string Errors)
{
    /// <summary>Runs it in the scratch folder, which is its user's data folder too, and with no locale.</summary>
    /// <param name="arguments">With spaces between them.</param>
    public static Task<Launch> OfAsync(Scratch scratch, string arguments, string input = "") =>
        OfAsync(scratch, arguments.Split(' '), input);

    public static async Task<Launch> OfAsync(Scratch scratch, string[] arguments, string input = "")
    {
        var command = ServiceProcess.Command(arguments);
        command.WorkingDirectory = scratch.Folder;
        command.RedirectStandardInput = true;
        command.Environment["XDG_DATA_HOME"] = scratch.Folder;
        command.Environment["LC_ALL"] = "C.UTF-8";
        command.Environment.Remove("ConnectionStrings__LifeTables");

        using var process = Process.Start(command)!;
        try
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var errors = process.StandardError.ReadToEndAsync();
            await process.StandardInput.WriteAsync(input);
            process.StandardInput.Close();

            await process.WaitForExitAsync().WaitAsync(Calls.HangLimit);
            return new Launch(process.ExitCode, await output, await errors);
        }
        finally
        {
            process.Kill();
        }
    }

    public Launch Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"{ExitCode}, not {exitCode}: {Errors}");
        return this;
    }
}
