using LifeTableApi.Domain.Messages;
using LifeTableApi.Validation;

namespace LifeTableApi.Projections;

internal static class ProjectionMessages
{
    public sealed record FirstAgesDiffer(int MaleAge, int FemaleAge) : Message;

    public sealed record MenOutliveWomen(double Date, double Male, double Female) : Message;

    public sealed record YearsNotRising(string Field, double Year, double Previous) : FieldMessage(Field);

    public sealed record TooFewYears(string Field, int Count, IReadOnlyList<double> Years, int Fewest)
        : FieldMessage(Field);

    public sealed record YearNotInSeries(string Field, double Year, double Nearest) : FieldMessage(Field);

    public sealed record RowsEndEarly(string Field, int Rows, int Years, double FirstYear) : FieldMessage(Field);

    public sealed record MoreDeathsThanYears(string Field, int Age, double? Deaths, double? People)
        : FieldMessage(Field);

    public sealed record NotLearnedTo(string Field, int Year, IReadOnlyList<int> Years) : FieldMessage(Field);

    public sealed record InYear(Text Said, double Year) : Message;

    public sealed record SeriesEndsClosed(int LastAge, int End, Remedy Remedy) : Message;
}
