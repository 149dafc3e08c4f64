using System.Text.RegularExpressions;
using GraphGen.IO.Formats;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Reads what networkx's write_edgelist gives: <c>a b {'weight': 3}</c>, where a name may be a tuple such as (0, 1).</summary>
internal static class NetworkxReader
{
    private static readonly Regex Dictionary = new(@"[ \t,;]\{(?:'|\})");
    private static readonly Regex Tuples = new(@"\A\([^(),]*, [^()]*\) \([^(),]*, [^()]*\)(?: \S+)?\z");

    /// <summary>NumPy 2 prints a number as np.float64(3.5).</summary>
    private static readonly Regex NumPyNumber = new(@"\Anp\.\w+\((.*)\)\z");

    public static bool Recognizes(IEnumerable<string> lines) =>
        lines.Select(line => line.Trim()).DefaultIfEmpty("").All(line => DictionaryIn(line) > 0 || Tuples.IsMatch(line));

    public static void Read(LineReader lines, Draft draft)
    {
        var declared = new EdgeListHeader(new() { IgnoreCounts = true });
        while (lines.TryRead(out var line))
        {
            var text = Decoding.Decode(line, lines.Number).Trim();
            if (text is [] || (text is ['#' or '%', ..] && (text is [_, ' ', ..] || DictionaryIn(text) < 0)))
            {
                declared.Read(text);
                continue;
            }

            var at = DictionaryIn(text);
            var parts = at < 0 ? Split(text, ' ', "") : Split(text.Substring(0, at), text[at], "");
            if (parts.Count != 2 && (at >= 0 || parts.Count != 3))
            {
                throw new BadInputException(
                    $"{BadInputException.Quote(text)} does not have two names. If names have spaces, write the file with tabs.");
            }

            var (source, target) = (draft.Vertex(parts[0], lines.Number), draft.Vertex(parts[1], lines.Number));
            var edge = draft.AddEdge(source, target, declared.IsUndirected, lines.Number);
            if (at >= 0)
            {
                ReadDictionary(text.Substring(at + 2, text.Length - at - 3), edge, draft);
            }
            else if (parts.Count == 3)
            {
                draft.Offer(edge, Draft.Weight, parts[2]);
            }
        }
    }

    /// <summary>The index of the delimiter before a dictionary that ends the line, or -1.</summary>
    private static int DictionaryIn(string line) =>
        line is [.., '}'] && Dictionary.Match(line) is { Success: true } found ? found.Index : -1;

    private static void ReadDictionary(string entries, int edge, Draft draft)
    {
        foreach (var entry in Split(entries, ',', "'\""))
        {
            if (Split(entry, ':', "'\"") is not [var key, var value])
            {
                throw new BadInputException($"{BadInputException.Quote(entry)} is not an entry of a Python dictionary.");
            }

            draft.Offer(edge, key.Trim('\'', '"'), NumPyNumber.Replace(value, "$1").Trim('\'', '"'));
        }
    }

    /// <summary>Splits at the delimiters that are outside brackets and quotes.</summary>
    private static List<string> Split(string text, char delimiter, string quotes)
    {
        List<string> parts = [];
        var (start, depth, quote) = (0, 0, (char?)null);
        for (var i = 0; i < text.Length; i++)
        {
            if (quote is not null)
            {
                quote = text[i] == quote ? null : quote;
                i += text[i] == '\\' ? 1 : 0;
            }
            else if (text[i] == delimiter && depth <= 0)
            {
                parts.Add(text.Substring(start, i - start).Trim());
                start = i + 1;
            }
            else
            {
                quote = quotes.IndexOf(text[i]) >= 0 ? text[i] : null;
                depth += text[i] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            }
        }

        parts.Add(text.Substring(start).Trim());
        return parts.FindAll(part => part != "");
    }
}
