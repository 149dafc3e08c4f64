using System.Text.RegularExpressions;
using GraphGen.IO.Formats;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Reads a Pajek network: *Vertices, then any of *Arcs, *Edges, *Arcslist, *Edgeslist and *Matrix.</summary>
internal sealed class PajekReader(LineReader lines, Draft draft, ReadOptions options)
{
    private const string Vertices = "*vertices";
    private const string Matrix = "*matrix";

    private static readonly Regex Word = new(@"""(?<text>[^""]*)""|(?<text>\S+)");
    private static readonly Regex Opening = new(@"\A\s*\*(?:vertices\s+\d|network(?:\s|\z))", RegexOptions.IgnoreCase);

    private string? section;

    /// <summary>In a two-mode network, the number of vertices of the first mode, which are a matrix's rows.</summary>
    private int firstMode;
    private long cellsRead;

    private int ColumnCount => draft.NumberedCount - firstMode;

    private long CellCount => (long)(firstMode > 0 ? firstMode : draft.NumberedCount) * ColumnCount;

    public static bool Recognizes(List<string> sample) => Opening.IsMatch(sample.Find(line => line.TrimStart() is not ['%', ..]) ?? "");

    public void Read()
    {
        while (lines.TryRead(out var line))
        {
            var text = Decoding.Decode(line, lines.Number).Trim();
            if (text is [] or ['%', ..])
            {
                continue;
            }

            string[] words = [.. Word.Matches(text).Cast<Match>().Select(match => match.Groups["text"].Value)];
            if (text[0] == '*')
            {
                StartSection(words);
            }
            else
            {
                ReadLine(words);
            }
        }

        EndSection();
        if (section is null)
        {
            throw new BadInputException("The file has no '*Vertices COUNT'.", BadInputException.WholeFile);
        }
    }

    private void StartSection(string[] words)
    {
        EndSection();
        switch (words[0].ToLowerInvariant(), section)
        {
            case ("*network", null):
                break;
            case (Vertices, null):
                draft.NumberedCount = Declared.VertexCount(Field.Of(words.Length > 1 ? words[1] : ""), options);
                firstMode = words is [_, _, [>= '1' and <= '9', ..], ..] ? VertexOf(words[2]) + 1 : 0;
                section = Vertices;
                break;
            case (("*arcs" or "*edges" or "*arcslist" or "*edgeslist" or Matrix) and var name, not null):
                (section, cellsRead) = (name, 0);
                break;
            default:
                throw new BadInputException(
                    $"{BadInputException.Quote(words[0])} cannot be read here. A file has one *Vertices, " +
                    "and then *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix.");
        }
    }

    private void EndSection()
    {
        if (section == Matrix)
        {
            Declared.CheckComplete("cells", CellCount, cellsRead);
        }
    }

    private void ReadLine(string[] words)
    {
        switch (section)
        {
            case null:
                throw new BadInputException("A Pajek network starts with '*Vertices COUNT'.");
            case Vertices:
                draft.Labels[VertexOf(words[0])] = words switch
                {
                    [_, ['"', ..], ..] => throw new BadInputException("A quote opens in this line and is never closed."),
                    [_, var label, ..] => label,
                    _ => "",
                };
                break;
            case Matrix:
                Array.ForEach(words, ReadCell);
                break;
            case "*arcslist" or "*edgeslist":
                var source = VertexOf(words[0]);
                words.Skip(1).ToList().ForEach(neighbour => Add(source, VertexOf(neighbour), null));
                break;
            default:
                var target = words.Length > 1 ? words[1] : throw new BadInputException("Expected 'SOURCE TARGET [WEIGHT]'.");

                // Drawing parameters, such as c Blue, and time intervals may stand where the weight is left out.
                var hasWeight = words.Length > 2 && words[2] is [(>= '0' and <= '9') or '-' or '+' or '.', ..];
                Add(VertexOf(words[0]), VertexOf(target), hasWeight ? words[2] : null);
                break;
        }
    }

    private void ReadCell(string cell)
    {
        var index = cellsRead < CellCount ? cellsRead++ : throw Declared.TooMany("cells", CellCount);
        Declared.CheckNumber(Field.Of(cell));
        if (!Numbers.IsZero(Field.Of(cell)))
        {
            Add((int)(index / ColumnCount), firstMode + (int)(index % ColumnCount), cell);
        }
    }

    private int VertexOf(string number) => Declared.Vertex(Field.Of(number), draft.NumberedCount) - 1;

    private void Add(int source, int target, string? weight)
    {
        var isTwoWay = section is "*edges" or "*edgeslist" || (section == Matrix && firstMode > 0);
        var edge = draft.AddEdge(source, target, isTwoWay, lines.Number);
        if (weight is not null)
        {
            draft.Set(edge, Draft.Weight, weight);
        }
    }
}
