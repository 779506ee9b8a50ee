using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Hosting;

internal static class HostingMessages
{
    public sealed record ScopeMissing(string Scope) : Message;

    public sealed record CredentialsNeeded(string Header) : Message;

    public sealed record NoCredentialsSetUp : Message;

    public sealed record TooManyRequests(int PerMinute, int RequestsAtOnce, int BatchesAtOnce, int Seconds) : Message;

    public sealed record IssuerOutOfReach : Message;
}
