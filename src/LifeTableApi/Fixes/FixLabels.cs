using LifeTableApi.Domain.Messages;
using LifeTableApi.Uploads;

namespace LifeTableApi.Fixes;

/// <summary>Words a fix as what it says about the file, so that the user can tell whether it is true.</summary>
internal static class FixLabels
{
    public static Text Of(Attempt attempt)
    {
        if (attempt.Route is { } route)
            return new FixMessages.UseRoute(attempt.Added.Count == 0 ? route : $"{route}?{attempt.Query}");

        return attempt.Added.Select(OfPartOrWhole).Aggregate((one, next) => new FixMessages.Together(one, next));
    }

    private static Text OfPartOrWhole(Remedy remedy)
    {
        var isOfPart = !UploadOptions.IsAboutReading(remedy.Option);
        if (isOfPart && remedy.Option.Split('.', 2) is [var part, var option] && UploadOptions.IsAboutReading(option))
            return new CommonMessages.AboutPart(part, Of(remedy with { Option = option }));

        return Of(remedy);
    }

    private static Text Of(Remedy remedy) =>
        (remedy.Option.Split('.', 2), remedy.Value) switch
        {
            (["sex"], "male") => new FixMessages.OfMales(),
            (["sex"], "female") => new FixMessages.OfFemales(),
            (["sex"], "both") => new FixMessages.OfBothSexes(),
            (["sexCodes"], var codes) => new FixMessages.SexCodesMean(codes),
            (["per"], var unit) => new FixMessages.ValuesArePer(unit),
            (["decimal"], "comma") => new FixMessages.DecimalComma(),
            (["decimal"], "point") => new FixMessages.DecimalPoint(),
            (["separator"], "comma") => new FixMessages.CutAtMark(","),
            (["separator"], "semicolon") => new FixMessages.CutAtMark(";"),
            (["separator"], "pipe") => new FixMessages.CutAtMark("|"),
            (["separator"], "tab") => new FixMessages.CutAtTabs(),
            (["separator"], "space") => new FixMessages.CutAtSpaces(),
            (["ages"], "across") => new FixMessages.AgesRunAcross(),
            (["ages"], "down") => new FixMessages.AgesRunDown(),
            (["sheet"], var sheet) => new FixMessages.ReadSheet(sheet),
            (["range"], var range) => new FixMessages.ReadRange(range),
            (["headerRows"], var rows) => new FixMessages.HeaderRowsAre(rows),
            (["missingDeaths"], _) => new FixMessages.NoRowMeansNoDeaths(),
            (["yearSpan"], var years) => new FixMessages.ReadYears(years),
            (["keys"], var columns) => new FixMessages.KeysAre(columns),
            (["column", "age"], var column) => new FixMessages.AgesAreIn(column),
            (["column", var measure], var column) => new FixMessages.ColumnHolds(column, measure),
            (["filter", var column], var value) => new FixMessages.KeepRows(column, value),
            (["label", var label], var meaning) => new FixMessages.LabelMeans(label, meaning),
            _ => new FixMessages.SetOption(remedy),
        };
}
