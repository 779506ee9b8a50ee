using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Results;

/// <summary>What ?columns= can ask for in place of a result's usual columns.</summary>
internal enum ColumnChoice
{
    E0,
    Summary,
    SingleYearRatios,
}

/// <summary>What to report of each table of a result.</summary>
/// <param name="Columns">Null for the route's usual ones.</param>
/// <param name="Audience">Of any warnings about figures that are worked out only for this view.</param>
internal readonly record struct ResultView(ColumnChoice? Columns, Audience Audience)
{
    public Language Language => Audience.Language;

    /// <summary>Whether a whole table comes with the columns that only a publication prints.</summary>
    public bool IsForPrint { get; init; }

    public bool HasOneRowPerTable => Columns is ColumnChoice.E0 or ColumnChoice.Summary;
}
