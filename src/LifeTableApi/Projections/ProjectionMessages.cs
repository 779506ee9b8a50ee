using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Projections;

internal static class ProjectionMessages
{
    public sealed record FirstAgesDiffer(int MaleAge, int FemaleAge) : Message;

    public sealed record MenOutliveWomen(double Date, double Male, double Female) : Message;
}
