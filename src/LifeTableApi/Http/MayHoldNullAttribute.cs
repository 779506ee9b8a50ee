namespace LifeTableApi.Http;

/// <summary>
/// Marks a column in which null is a value. The other columns of a request are of nullable numbers only so that a null
/// can be reported by its age, and their schemas forbid it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MayHoldNullAttribute : Attribute;
