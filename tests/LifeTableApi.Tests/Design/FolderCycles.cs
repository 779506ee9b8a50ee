namespace LifeTableApi.Tests.Design;

/// <summary>
/// Finds cycles among the folders that share a parent, at every depth. A folder stands for all that is under it, and
/// the parent's own files are one more sibling.
/// </summary>
internal static class FolderCycles
{
    private const string OwnFiles = "*";

    /// <summary>One use for each step of each cycle.</summary>
    public static FolderUse[] Among(IEnumerable<FolderUse> uses)
    {
        var steps = uses.Select(BetweenSiblings).DistinctBy(use => (use.From, use.To)).ToList();
        var usedBy = steps.ToLookup(step => step.From, step => step.To);
        return [.. steps.Where(step => ReachedFrom(step.To, usedBy).Contains(step.From))];
    }

    /// <summary>A use of A.C.D by A.B is a use of A.C by A.B.</summary>
    private static FolderUse BetweenSiblings(FolderUse use)
    {
        string[] from = [.. use.From.Split('.'), OwnFiles];
        string[] to = [.. use.To.Split('.'), OwnFiles];
        var depth = from.AsSpan().CommonPrefixLength(to) + 1;
        return use with { From = string.Join('.', from[..depth]), To = string.Join('.', to[..depth]) };
    }

    private static HashSet<string> ReachedFrom(string start, ILookup<string, string> usedBy)
    {
        HashSet<string> reached = [];
        var waiting = new Queue<string>(usedBy[start]);
        while (waiting.TryDequeue(out var folder))
        {
            if (!reached.Add(folder))
                continue;
            foreach (var next in usedBy[folder])
                waiting.Enqueue(next);
        }
        return reached;
    }
}
