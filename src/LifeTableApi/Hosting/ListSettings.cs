namespace LifeTableApi.Hosting;

internal static class ListSettings
{
    /// <summary>A setting that is a list, or one bare value.</summary>
    public static string[] ListOf(this IConfiguration settings, string name)
    {
        var setting = settings.GetSection(name);
        var values = setting.GetChildren().Select(item => item.Value).Append(setting.Value);
        return [.. values.OfType<string>().Select(value => value.Trim()).Where(value => value.Length > 0)];
    }
}
