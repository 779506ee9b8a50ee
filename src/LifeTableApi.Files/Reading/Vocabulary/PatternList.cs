namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>The lists under "patterns" in a language's file.</summary>
internal enum PatternList
{
    // What a column of numbers holds.
    FirstCensus,
    SecondCensus,
    Width,
    SurvivalRatios,
    SeparationFactors,
    PersonYears,
    Probabilities,
    Rates,
    Survivors,
    Deaths,
    Population,

    /// <summary>
    /// Only at the start of a heading: a title may mention migration, and "migrants" may be a population.
    /// </summary>
    NetMigration,

    /// <summary>Columns that are no input, such as growth rates.</summary>
    OtherMeasure,

    /// <summary>Life expectancy, which is no input but checks the result.</summary>
    Expectancy,

    /// <summary>A margin of error or a bound, which is not the measure whose symbol it bears.</summary>
    Uncertainty,

    /// <summary>Heads the numbers of a long download, and leaves their meaning to a title or another column.</summary>
    ValueHeading,

    /// <summary>A whole cell of a row of units, such as "rate" or "no.".</summary>
    Unit,

    // Whom the numbers are about.
    Male,
    Female,
    BothSexes,

    /// <summary>A whole label, which speaks of sex only beside labels that name one.</summary>
    UnknownSex,

    /// <summary>Means both sexes only beside columns or blocks for each.</summary>
    Total,

    /// <summary>The words "sex" and "year" themselves, which add nothing to a label such as "Year 2020".</summary>
    SexOrYear,

    // The headings of other columns.
    AgeHeading,
    SexHeading,

    /// <summary>Heads years, places or codes, which tell tables apart even when they are numbers.</summary>
    KeyHeading,

    /// <summary>Heads codes, which are never values.</summary>
    Identifier,

    /// <summary>Heads years, periods or dates.</summary>
    TimeHeading,

    /// <summary>Of a column that gives the years between two censuses.</summary>
    IntervalHeading,

    /// <summary>Heads a database's own numbers, which are no ages even under "AgeId".</summary>
    RowId,

    /// <summary>Heads a column that says what each row measures.</summary>
    IndicatorHeading,

    /// <summary>A source, a footnote or a mark of continuation, which says nothing about the numbers.</summary>
    Note,

    // Units.
    PerHundred,
    PerThousand,
    PerTenThousand,
    PerHundredThousand,
    InThousands,

    // Labels in the column of ages.
    BirthRow,
    UnknownAge,
    TotalRow,

    /// <summary>An open group that does not say where it starts.</summary>
    OpenAge,

    /// <summary>
    /// How the labels of births, unknown ages and totals begin. On a line cut at blanks, no number after one is part of
    /// it.
    /// </summary>
    RowLabelStart,

    /// <summary>The number spelled out, as in "under one year".</summary>
    One,

    /// <summary>Joins the two groups of a ratio, as in "0-4 to 5-9".</summary>
    To,

    // The census questions on children and on parents. Only AnswerWords reads these.
    EverBorn,
    LastYearsBirths,
    Living,
    Dead,

    /// <summary>Turns the living into the dead, or the reverse, as in "not orphaned".</summary>
    DeniedAnswer,
    UnknownAnswer,
    Respondents,

    /// <summary>
    /// Counts that look like an answer and are none, such as stillbirths or the women who have children.
    /// </summary>
    OtherCount,

    /// <summary>A proportion, a percentage or a mean.</summary>
    Share,
    MeanAge,
    Mother,
    Father,
    Sons,
    Daughters,

    // Parts of other patterns.
    And,
    Births,
    Each,
    Not,
    Of,
    Per,
    PerWord,
    Ratio,
    UnitWord,

    // Words that show the language of a sheet, and so whether V is for vrouw or for varón.
    VIsFemale,
    VIsMale,
}
