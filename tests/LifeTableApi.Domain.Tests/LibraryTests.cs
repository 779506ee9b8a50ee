using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

public class LibraryTests
{
    [Fact]
    public void The_library_depends_on_no_web_or_database_code()
    {
        const string Allowed = @"^(MathNet\.Numerics|System\.(?!Net|Data|Web|IO\.FileSystem).*)$";

        var references = typeof(LifeTable).Assembly.GetReferencedAssemblies();

        Assert.All(references, reference => Assert.Matches(Allowed, reference.Name));
    }
}
