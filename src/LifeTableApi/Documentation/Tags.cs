namespace LifeTableApi.Documentation;

/// <summary>
/// The headings that several features share in Swagger UI. They are listed in the order of their first routes.
/// </summary>
internal static class Tags
{
    public const string Build = "Build a table";
    public const string Recover = "Recover a table";
    public const string Models = "Model tables";
    public const string Project = "Project";
    public const string Analyse = "Analyse";
    public const string DefectiveData = "Defective data";
    public const string ManyTables = "Many tables";
    public const string ReferenceData = "Reference data";
}
