using LifeTableApi.Problems;

namespace LifeTableApi.Uploads;

internal static class UploadParts
{
    /// <summary>The upload's one file, whatever its name; or else the part with that name, if it has one.</summary>
    public static Spool? Find(this Upload upload, string? name)
    {
        try
        {
            return upload.IsOneFile ? upload.OnlyPart() : upload.Part(name ?? "");
        }
        catch (ProblemException)
        {
            return null;
        }
    }
}
