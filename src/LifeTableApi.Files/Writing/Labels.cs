using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Writing;

/// <summary>The words on sheets and charts.</summary>
public static class Labels
{
    internal static readonly string[] NotesSheetNames = ["Method and warnings", "Método y advertencias"];

    private static readonly Dictionary<string, (string English, string Spanish, string Format)> Columns = new()
    {
        ["age"] = ("Age", "Edad", "0"),
        ["n"] = ("Width", "Amplitud", "0"),
        ["mx"] = ("Death rate", "Tasa de mortalidad", "0.00000"),
        ["ax"] = ("Separation factor", "Factor de separación", "0.000"),
        ["qx"] = ("Probability of dying", "Probabilidad de morir", "0.00000"),
        ["lx"] = ("Survivors", "Sobrevivientes", "#,##0"),
        ["dx"] = ("Deaths", "Defunciones", "#,##0"),
        ["nLx"] = ("Person-years lived", "Tiempo vivido", "#,##0"),
        ["Tx"] = ("Person-years remaining", "Tiempo por vivir", "#,##0"),
        ["ex"] = ("Life expectancy", "Esperanza de vida", "0.00"),
        ["exLower"] = ("Expectancy, lower bound", "Esperanza, límite inferior", "0.00"),
        ["exUpper"] = ("Expectancy, upper bound", "Esperanza, límite superior", "0.00"),
        ["Sx"] = ("Survival ratio", "Relación de sobrevivencia", "0.00000"),
        ["e0"] = ("Life expectancy at birth", "Esperanza de vida al nacer", "0.00"),
        ["exFirst"] = ("First table's expectancy", "Esperanza de la primera tabla", "0.00"),
        ["exSecond"] = ("Second table's expectancy", "Esperanza de la segunda tabla", "0.00"),
        ["contribution"] = ("Contribution, in years", "Contribución, en años", "0.000"),
        ["parameter"] = ("Level or parameter", "Nivel o parámetro", "0.00"),
        ["rmsError"] = ("Error in log mortality", "Error en log de la mortalidad", "0.0000"),
    };

    public static string Pick(Language language, string english, string spanish) =>
        language == Language.Spanish ? spanish : english;

    public static string Of(Sex sex, Language language) =>
        sex switch
        {
            Sex.Male => Pick(language, "Males", "Hombres"),
            Sex.Female => Pick(language, "Females", "Mujeres"),
            _ => Pick(language, "Both sexes", "Ambos sexos"),
        };

    internal static string Heading(string column, Language language) =>
        Pick(language, Columns[column].English, Columns[column].Spanish);

    internal static string NumberFormat(string column) => Columns[column].Format;
}
