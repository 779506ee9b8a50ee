namespace LifeTableApi.Problems;

/// <summary>A way past a file's refusal. It has been tried on the file, and gave a table.</summary>
/// <param name="Query">
/// Options to add to the request's query string, already escaped, such as per=1000. Absent if the way is another route.
/// </param>
/// <param name="Label">What it says about the file. Choose the fix that is true of it.</param>
internal sealed record Fix(string? Query, string Label);
