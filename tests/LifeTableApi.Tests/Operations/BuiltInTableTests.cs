namespace LifeTableApi.Tests;

/// <summary>A new database is seeded with the published figures, which nobody can change.</summary>
[Collection(nameof(SharedDatabases))]
public class BuiltInTableTests(DatabaseApis apis)
{
    public static TheoryData<string> Engines => TestDatabase.Engines;

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_built_in_table_cannot_be_replaced(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.PutTable("celade-1982");

        answer.Expect(409, "built-in-table");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_built_in_table_cannot_be_deleted(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.DeleteTable("celade-1982");

        answer.Expect(409, "built-in-table");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task The_female_limit_table_has_Pujols_e0(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.Get("reference/tables/celade-1982/female");

        Assert.Equal(82.5, answer.Json.E0(), 0.005);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task The_West_levels_have_the_person_years_of_Moyas_table_1(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.Get("reference/coale-demeny/west/levels?sex=male");

        var level22 = answer.Json[21]!;
        Assert.Equal(483_586, (double)level22["underFivePersonYears"]!);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task The_last_West_level_has_a_female_e0_of_80(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.Get("reference/coale-demeny/west/levels/25?sex=female");

        Assert.Equal(80, answer.Json.E0(), 0.05);
    }
}
