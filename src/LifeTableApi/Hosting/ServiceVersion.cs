namespace LifeTableApi.Hosting;

internal static class ServiceVersion
{
    public static string Current { get; } = typeof(ServiceVersion).Assembly.GetName().Version!.ToString(3);
}
