using GraphGen.IO.Tables;
using GraphGen.IO.Text;

namespace GraphGen.IO.Writing;

/// <summary>Writes a row for each edge, with its direction as Gephi has it, and then a row for each isolated vertex.</summary>
internal sealed class TableWriter : FormatWriter
{
    private static readonly char[] NeedQuotes = [',', ';', '\t', '|', '"', '\n', '#', '%'];

    private readonly Sheet sheet;
    private readonly char delimiter;
    private readonly string[] names;

    public TableWriter(Sheet sheet, char delimiter)
    {
        (this.sheet, this.delimiter) = (sheet, delimiter);
        names = [.. Fit(sheet.Names, "A table", AsRead).Select(name => Quote(Formulas.Guard(name)))];
    }

    public override void Write(TextWriter output)
    {
        var hasEdge = new bool[names.Length];
        WriteRow("source", "target", "weight", "type");
        foreach (var (source, target, weight) in sheet.Edges)
        {
            hasEdge[source] = hasEdge[target] = true;
            WriteRow(names[source], names[target], WeightCell(weight), sheet.IsDirected ? TypeColumn.Directed : TypeColumn.Undirected);
        }

        foreach (var name in names.Where((_, vertex) => !hasEdge[vertex]))
        {
            WriteRow(name, "", "", TypeColumn.Vertex);
        }

        void WriteRow(string source, string target, string weight, string type) =>
            output.WriteLine($"{source}{delimiter}{target}{delimiter}{(sheet.IsWeighted ? weight + delimiter : "")}{type}");
    }

    private static string AsRead(string name)
    {
        var text = Replace(name, c => c is '\0' or '\r' or '\uFEFF').Trim();
        return text == "" ? "\uFFFD" : text;
    }

    private static string Quote(string cell) => cell.IndexOfAny(NeedQuotes) < 0 ? cell : $"\"{cell.Replace("\"", "\"\"")}\"";

    /// <summary>Between tabs, 1.250 could be a thousand and more, so it gets a fourth decimal.</summary>
    private string WeightCell(string weight)
    {
        if (!Numbers.TryParseReal(Field.Of(weight), out _))
        {
            return Quote(Formulas.Guard(weight));
        }

        return delimiter == '\t' && weight is [.., '.', _, _, _] && !weight.Contains("E") ? weight + "0" : weight;
    }
}
