namespace LifeTableApi.Results;

/// <summary>Places in a result's JSON. A field that names none stands between the second and the third.</summary>
internal static class FieldOrder
{
    /// <summary>A table's key in a batch, or a method's name.</summary>
    public const int Identity = -2;

    /// <summary>A feature's field that is read before the shared ones, such as the date of a projected table.</summary>
    public const int Leading = -1;

    /// <summary>How the result was made, after the result itself.</summary>
    public const int Notes = 1;
}
