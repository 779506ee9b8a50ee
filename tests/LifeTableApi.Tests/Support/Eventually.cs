namespace LifeTableApi.Tests;

/// <summary>Asserts what another process will do in its own time.</summary>
internal static class Eventually
{
    // Together a minute, which only a failing test waits for.
    private const int MostRetries = 600;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <param name="expectation">Completes "It never came true that…".</param>
    public static async Task True(string expectation, Func<Task<bool>> condition)
    {
        for (var retries = 0; !await condition(); retries++)
        {
            Assert.True(retries < MostRetries, $"It never came true that {expectation}.");
            await Task.Delay(Pause);
        }
    }

    public static Task True(string expectation, Func<bool> condition) =>
        True(expectation, () => Task.FromResult(condition()));

    /// <summary>Waits for the text to appear in the log, and returns the lines that hold it.</summary>
    public static async Task<string[]> Logged(ServiceProcess service, string text)
    {
        await True($"the log holds '{text}'", () => service.Log.Any(line => line.Contains(text)));
        return [.. service.Log.Where(line => line.Contains(text))];
    }
}
