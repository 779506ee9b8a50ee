namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>The lists under "words" in a language's file.</summary>
internal enum WordList
{
    // Sexes written as letters. A letter may be male in one language and female in another.
    MaleLetter,
    FemaleLetter,
    BothSexesLetter,

    /// <summary>A whole label that means age 0.</summary>
    Infant,

    /// <summary>Makes an age the end of its group, as in "under 5".</summary>
    Below,

    /// <summary>Makes an age the last of a group from 0, as in "fino a 4 anni".</summary>
    UpTo,

    /// <summary>Makes a group open, as in "85 and over".</summary>
    Above,

    /// <summary>May stand in an age's label without changing it, as "years" does.</summary>
    Filler,

    // The units of infants' ages. None is m or h, which are sexes.
    Minutes,
    Hours,
    Days,
    Weeks,
    Months,
    Years,

    /// <summary>May stand beside an age in days or months without changing it, as "neonatal" does.</summary>
    InfantPeriod,

    /// <summary>Stands in a cell that has no value.</summary>
    Missing,

    // The cells of a column headed "male" or "female" that says whether each row is.
    Yes,
    No,
}
