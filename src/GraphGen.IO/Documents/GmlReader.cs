using System.Net;

namespace GraphGen.IO.Documents;

/// <summary>Reads GML: nested lists of keys and values, of which only graph, node and edge matter.</summary>
internal sealed class GmlReader(Scanner scanner, Draft draft)
{
    private readonly List<(string Key, long Line)> open = [];

    /// <summary>The values of the node or the edge that is open.</summary>
    private readonly Dictionary<string, string> values = [];

    /// <summary>Edges wait for the end, because the direction and their nodes may come after them.</summary>
    private readonly List<(string Source, string Target)> ends = [];
    private bool hasGraph;
    private bool? isDirected;

    public void Read()
    {
        while (SkipGap() != Scanner.End)
        {
            if (scanner.TryTake(']'))
            {
                Close();
            }
            else
            {
                ReadPair();
            }
        }

        if (open is [.., var (key, line)])
        {
            throw new BadInputException($"The list {BadInputException.Quote(key)} opens here and is never closed.", line);
        }

        if (!hasGraph)
        {
            throw new BadInputException("The file has no 'graph [ ... ]'.", BadInputException.WholeFile);
        }

        draft.IsUndirected = isDirected != true;
        for (var edge = 0; edge < ends.Count; edge++)
        {
            var edgeLine = draft.Edges[edge].Line;
            draft.Edges[edge] = (NodeOf(ends[edge].Source, edgeLine), NodeOf(ends[edge].Target, edgeLine), draft.IsUndirected, edgeLine);
        }
    }

    private static bool IsBare(int c) => c > ' ' && c is not ('[' or ']' or '"');

    private int NodeOf(string id, long line) =>
        draft.Find(id) ?? throw new BadInputException($"The edge names {BadInputException.Quote(id)}, which is no node's id.", line);

    private int SkipGap()
    {
        while (scanner.Peek() is ' ' or (>= '\t' and <= '\r') or '#')
        {
            if (scanner.Take() == '#')
            {
                scanner.SkipLine();
            }
        }

        return scanner.Peek();
    }

    private void ReadPair()
    {
        var line = scanner.Line;
        scanner.KeepWhile(IsBare);
        var key = scanner.Text();
        if (key is not [var initial, ..] || !(char.IsLetter(initial) || initial == '_'))
        {
            throw new BadInputException($"Expected a key, but found {BadInputException.Quote(key + (char)scanner.Peek())}.", line);
        }

        SkipGap();
        if (scanner.TryTake('['))
        {
            Open(key.ToLowerInvariant(), line);
            return;
        }

        var value = ReadValue(key, line);
        if (open is [("graph", _)] && key == "directed")
        {
            isDirected = value is "0" or "1" ? value == "1" : throw new BadInputException("'directed' must be 0 or 1.", line);
        }
        else if (open is [("graph", _), ("node" or "edge", _)])
        {
            values[key] = values.ContainsKey(key) && key is "id" or "source" or "target"
                ? throw new BadInputException($"The {open[1].Key} has a second '{key}'.", line)
                : value;
        }
    }

    private string ReadValue(string key, long line)
    {
        if (!scanner.TryTake('"'))
        {
            scanner.KeepWhile(IsBare);
            return scanner.Text() is { Length: > 0 } bare
                ? bare
                : throw new BadInputException($"{BadInputException.Quote(key)} has no value.", line);
        }

        while (!scanner.TryTake('"'))
        {
            scanner.Keep(scanner.TakeInside("A quote", line));
        }

        return WebUtility.HtmlDecode(scanner.Text());
    }

    private void Open(string key, long line)
    {
        open.Add((key, line));
        Limits.CheckDepth(open.Count, line);
        if (open is [("graph", _)])
        {
            hasGraph = hasGraph ? throw new BadInputException("A second graph starts here, but a file can hold only one.", line) : true;
        }
    }

    private void Close()
    {
        switch (open)
        {
            case []:
                throw new BadInputException("This ']' closes no list.", scanner.Line);
            case [("graph", _), ("node", var line)]:
                AddNode(line);
                values.Clear();
                break;
            case [("graph", _), ("edge", var line)]:
                AddEdge(line);
                values.Clear();
                break;
        }

        open.RemoveAt(open.Count - 1);
    }

    private void AddNode(long line)
    {
        var id = Required("id", line);
        var vertex = draft.Find(id) is null
            ? draft.Vertex(id, line)
            : throw new BadInputException($"A second node has the id {BadInputException.Quote(id)}.", line);
        if (values.TryGetValue("label", out var label) || values.TryGetValue("name", out label))
        {
            draft.Labels[vertex] = label;
        }
    }

    private void AddEdge(long line)
    {
        ends.Add((Required("source", line), Required("target", line)));
        var edge = draft.AddEdge(0, 0, isTwoWay: false, line);
        foreach (var pair in values.Where(pair => pair.Key is not ("source" or "target")).OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            draft.Offer(edge, pair.Key, pair.Value);
        }
    }

    private string Required(string key, long line) =>
        values.TryGetValue(key, out var value) ? value : throw new BadInputException($"The {open[1].Key} has no '{key}'.", line);
}
