using System.Security.Claims;

namespace LifeTableApi.Hosting;

/// <summary>The scopes and roles in a token. Issuers differ in the claim that holds them.</summary>
internal static class TokenGrants
{
    /// <param name="audience">Keycloak lists roles by client, and those of other clients grant nothing here.</param>
    public static IEnumerable<string> Of(ClaimsPrincipal user, string audience) =>
        user.Claims.SelectMany(claim =>
            claim.Type switch
            {
                "scope" or "scp" or "roles" => claim.Value.Split(' '),
                "realm_access" => WordsAt(claim.Value, "roles"),
                "resource_access" => WordsAt(claim.Value, audience, "roles"),
                _ => [],
            }
        );

    /// <summary>The strings in the array that the names lead to. None if the claim has another shape.</summary>
    private static string[] WordsAt(string json, params string[] names)
    {
        try
        {
            var element = JsonElement.Parse(json);
            foreach (var name in names)
            {
                if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(name, out element))
                    return [];
            }
            return element.Deserialize<string[]>() ?? [];
        }
        catch (JsonException)
        {
            return [];
        }
    }
}
