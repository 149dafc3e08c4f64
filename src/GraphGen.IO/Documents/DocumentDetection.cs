using System.Text.RegularExpressions;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Tells GraphML, DOT and GML from the first bytes of a file and from its name.</summary>
internal static class DocumentDetection
{
    // Each repetition is atomic, so that no input makes a match backtrack.
    private const string DotGap = @"(?>\s+|//[^\r\n]*|\#[^\r\n]*|/\*.*?\*/)";
    private const string DotName = @"(?>""(?>[^""\\]+|\\.)*""|[\w.-]+)";
    private const string GmlPair = @"(?>\#[^\r\n]*|(?:Creator|Version|comment)\s+(?>""[^""]*""|\S+))";

    private static readonly Regex Xml = new(@"\A\s*<(?:\?xml|!--|!DOCTYPE\s+graphml|(?:\w+:)?graphml[\s>])");
    private static readonly Regex Gml = new($@"\A(?>(?:\s+|{GmlPair})*)graph\s*\[", RegexOptions.IgnoreCase);
    private static readonly Regex Dot = new(
        $@"\A(?>{DotGap}*)(?:strict{DotGap}+)?(?:di)?graph\b(?>{DotGap}*){DotName}?(?>{DotGap}*)\{{",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant);

    /// <summary>The format, or <see cref="GraphFormat.Auto"/> if it is none of them.</summary>
    public static GraphFormat Detect(ReadOnlySpan<byte> head, string extension)
    {
        if (head.IsEmpty)
        {
            return GraphFormat.Auto;
        }

        var text = Decoding.Lenient(head);
        return Xml.IsMatch(text) ? GraphFormat.GraphML
            : Dot.IsMatch(text) ? GraphFormat.Dot
            : Gml.IsMatch(text) ? GraphFormat.Gml
            : extension switch
            {
                ".graphml" when text.TrimStart() is ['<', ..] => GraphFormat.GraphML,
                ".dot" or ".gv" => GraphFormat.Dot,
                ".gml" => GraphFormat.Gml,
                _ => GraphFormat.Auto,
            };
    }
}
