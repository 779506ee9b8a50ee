namespace LifeTableApi.Tests;

/// <summary>A class fixture: each test names its settings, and those that agree share a service.</summary>
public sealed class ConfiguredApis : IDisposable
{
    // The tests of a class run one at a time.
    private readonly Dictionary<string, Api> started = [];

    public Api With(params (string Name, string? Value)[] settings)
    {
        var key = string.Join('\n', settings);
        if (!started.TryGetValue(key, out var api))
        {
            api = new Api(settings);
            started.Add(key, api);
        }
        return api;
    }

    public void Dispose()
    {
        foreach (var api in started.Values)
            api.Dispose();
    }
}
