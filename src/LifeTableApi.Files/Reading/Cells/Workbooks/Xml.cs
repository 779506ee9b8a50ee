using System.Text;
using System.Xml;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>
/// Walks XML by local names, in flat memory. Strict and transitional workbooks differ only in their namespaces.
/// </summary>
internal static class Xml
{
    // Generous, so that a picture embedded in a flat file passes.
    private const int MostBytesPerCharacter = 16;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        CheckCharacters = false,
    };

    static Xml() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Stops at each element, and reads to the stream's end, where its checksum is checked.</summary>
    public static IEnumerable<XmlReader> Elements(Stream stream)
    {
        using var xml = XmlReader.Create(WithShortTexts(stream), Settings);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    /// <summary>Stops at each element within the current one, and ends on its end.</summary>
    public static IEnumerable<XmlReader> Descendants(this XmlReader xml)
    {
        var depth = xml.Depth;
        if (xml.IsEmptyElement)
            yield break;

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    public static string? Attribute(this XmlReader xml, string localName)
    {
        string? value = null;
        while (value is null && xml.MoveToNextAttribute())
        {
            if (xml.LocalName == localName)
                value = xml.Value;
        }

        xml.MoveToElement();
        return value;
    }

    public static int? Whole(this XmlReader xml, string localName) =>
        xml.Attribute(localName) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    public static bool IsSet(this XmlReader xml, string localName) => xml.Attribute(localName) is "1" or "true";

    /// <summary>All the text within the current element. It ends on that element's end.</summary>
    /// <param name="blanks">The elements that stand for a blank.</param>
    public static string Text(this XmlReader xml, params ReadOnlySpan<string> blanks)
    {
        var depth = xml.Depth;
        if (xml.IsEmptyElement)
            return "";

        var text = new StringBuilder();
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && blanks.Contains(xml.LocalName))
                text.Append(' ');
            else if (xml.NodeType != XmlNodeType.Comment)
                text.Append(xml.Value);

            RequireShort(text.Length);
        }
        return text.ToString();
    }

    public static void PassOver(this XmlReader xml) => _ = xml.Descendants().Count();

    public static void RequireShort(int length)
    {
        if (length > FileLimits.LineLength)
            throw Damage.TooLarge(new CellMessages.TextTooLong(FileLimits.LineLength));
    }

    /// <summary>The parser holds a whole text or attribute before it shows any of it.</summary>
    private static ObservedStream WithShortTexts(Stream stream)
    {
        var sinceTag = 0;
        return new ObservedStream(stream, Observe);

        void Observe(ReadOnlySpan<byte> bytes)
        {
            sinceTag = bytes.Contains((byte)'<') ? 0 : sinceTag + bytes.Length;
            RequireShort(sinceTag / MostBytesPerCharacter);
        }
    }
}
