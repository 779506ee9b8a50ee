using Generated;

var client = new Client(args[0], new HttpClient());
var model = await client.FromModelAsync(
    body: new()
    {
        Sex = Sex.Female,
        Family = ModelFamily.UnLatinAmerican,
        E0 = 70,
    }
);
Console.Write($"{model.E0:0.00} ");

var projection = await client.ProjectionsAsync(
    body: new()
    {
        Sex = Sex.Female,
        Initial = new()
        {
            Age = model.Table.Age,
            Lx = model.Table.Lx,
            Ax = [.. model.Table.Ax.Select(a => (double?)a)],
        },
        InitialDate = 2000,
        Dates = [2050.65],
        Pace = new() { LimitDate = 2100 },
    }
);
Console.Write($"{projection.Periods.Single().Weight:0.0000} ");

try
{
    await client.FromRatesAsync(
        body: new()
        {
            Sex = Sex.Male,
            Age = [0, 1],
            Mx = [-1, 1],
        }
    );
}
catch (ApiException<Problem> refusal)
{
    Console.WriteLine($"{refusal.Result.Status} {refusal.Result.Code}");
}
