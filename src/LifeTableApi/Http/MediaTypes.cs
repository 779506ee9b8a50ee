namespace LifeTableApi.Http;

internal static class MediaTypes
{
    public const string Json = "application/json";
    public const string Problem = "application/problem+json";
    public const string Ndjson = "application/x-ndjson";
    public const string Csv = "text/csv";
    public const string Svg = "image/svg+xml";
    public const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public const string Form = "multipart/form-data";
    public const string Bytes = "application/octet-stream";

    /// <summary>To follow a type that is text.</summary>
    public const string InUtf8 = "; charset=utf-8";
}
