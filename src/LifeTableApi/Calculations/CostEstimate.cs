using System.Collections;
using LifeTableApi.Admission;
using LifeTableApi.Http;
using LifeTableApi.Requests;

namespace LifeTableApi.Calculations;

/// <summary>What a heavy request holds in memory, from the lengths of its age, dates, years and regions.</summary>
internal sealed class CostEstimate(Type requestType)
{
    // A row is about 12 numbers of 8 bytes. The rest, and a table's own share, allow for warnings and working arrays.
    private const long BytesInRow = 160;
    private const long BytesInTable = 4096;

    // An observed year is a rate or two counts at each age, in a few copies.
    private const long BytesInObservation = 64;

    // Longer lists are refused by the request's rules, which must not have to wait for memory.
    private const int MostAges = 131;
    private const int MostDates = 500;

    private const int Sexes = 2;

    private readonly Func<object, object?>? age = Field(requestType, "age");
    private readonly Func<object, object?>? dates = Field(requestType, "dates");
    private readonly Func<object, object?>? years = Field(requestType, "years");
    private readonly Func<object, object?>? regions = Field(requestType, "regions");

    public long Of(RequestBody request)
    {
        // Such as a fit, which tries many tables and keeps few.
        if (dates is null)
            return Capacity.Megabyte;

        // A table that is given by reference may have any ages.
        var ageCount = Math.Min(Length(age, request) ?? MostAges, MostAges);
        var dateCount = Math.Min(Length(dates, request) ?? 0, MostDates);
        var projected = dateCount * (BytesInTable + ageCount * BytesInRow);
        var observed = (Length(years, request) ?? 0) * BytesInObservation * ageCount;

        // The regions may have a table of their whole.
        var populations = 1 + (Length(regions, request) ?? 0);
        return (projected + observed) * populations * Sexes;
    }

    private static Func<object, object?>? Field(Type type, string name) =>
        Json.ContractOf(type).Properties.FirstOrDefault(field => field.Name == name)?.Get;

    private static int? Length(Func<object, object?>? field, RequestBody request) =>
        (field?.Invoke(request) as ICollection)?.Count;
}
