using System.Net;
using System.Text.RegularExpressions;

namespace GraphGen.IO.Documents;

/// <summary>Reads Graphviz's DOT language. A stack of open subgraphs stands in for the grammar's recursion.</summary>
internal sealed class DotReader(DotLexer tokens, Draft draft, ReadOptions options)
{
    public const string Label = "label";

    private const string Direction = "dir";

    /// <summary>How much of a label takes the memory of one edge.</summary>
    private const int CharactersPerItem = 16;

    private static readonly Regex Escape = new(@"\\(.)");

    private readonly Stack<Scope> open = [];
    private readonly Dictionary<(int, int), int> strictEdges = [];
    private bool isStrict;
    private bool hasNotedDirection;
    private long implied;

    private string Arrow => draft.IsUndirected ? "--" : "->";

    public void Read()
    {
        tokens.Advance();
        isStrict = tokens.TryTake("strict");
        draft.IsUndirected = tokens.TryTake("graph");
        if (!draft.IsUndirected && !tokens.TryTake("digraph"))
        {
            throw tokens.Unexpected("'graph' or 'digraph'");
        }

        tokens.TryTake(DotLexer.Name);
        tokens.Take("{");
        open.Push(new());
        while (open.Count > 0)
        {
            ReadStep(open.Peek());
        }

        if (tokens.Kind != DotLexer.End)
        {
            throw tokens.Unexpected("the end of the file, which can hold only one graph");
        }
    }

    /// <summary>Reads a statement up to its end, or up to the brace of a subgraph in it.</summary>
    private void ReadStep(Scope scope)
    {
        var isStart = scope.Chain.Count == 0;
        if (tokens.Kind is "subgraph" or "{")
        {
            OpenSubgraph(scope);
        }
        else if (isStart && tokens.TryTake("}"))
        {
            CloseSubgraph();
        }
        else if (isStart && tokens.Kind is "graph" or "node" or "edge")
        {
            ReadDefaults(scope);
        }
        else if (!(isStart && tokens.TryTake(";")))
        {
            var line = tokens.Line;
            var name = tokens.Kind == DotLexer.End && isStart ? throw tokens.Unexpected("'}'") : tokens.Take(DotLexer.Name);
            if (isStart && tokens.TryTake("="))
            {
                tokens.Take(DotLexer.Name);
                return;
            }

            List<int> nodes = [ReadNode(scope, name, line)];
            while (tokens.TryTake(","))
            {
                nodes.Add(ReadNode(scope, tokens.Take(DotLexer.Name), line));
            }

            Continue(scope, nodes, areNodes: true, line);
        }
    }

    private void OpenSubgraph(Scope parent)
    {
        var name = tokens.TryTake("subgraph") && tokens.Kind == DotLexer.Name ? tokens.Take(DotLexer.Name) : null;
        Limits.CheckDepth(open.Count, tokens.Line);
        tokens.Take("{");

        // A name that is used again opens the same subgraph again.
        var scope = name is not null && parent.Named.TryGetValue(name, out var known) ? known : new();
        if (name is not null)
        {
            parent.Named[name] = scope;
        }

        open.Push(scope);
    }

    private void CloseSubgraph()
    {
        var closed = open.Pop();
        if (open.Count > 1)
        {
            Imply(closed.Members.Count);
            open.Peek().Members.UnionWith(closed.Members);
        }

        if (open.Count > 0)
        {
            Continue(open.Peek(), closed.Members, areNodes: false, tokens.Line);
        }
    }

    private void ReadDefaults(Scope scope)
    {
        var kind = tokens.Kind;
        tokens.Advance();
        foreach (var (name, value) in tokens.Kind == "[" ? ReadAttributes() : throw tokens.Unexpected("'['"))
        {
            if (kind == "node" && name == Label)
            {
                scope.NodeLabel = value;
            }
            else if (kind == "edge" && Matters(name))
            {
                scope.EdgeDefaults[name] = value;
                Limits.CheckAttributes(scope.EdgeDefaults.Count, tokens.Line);
            }
        }
    }

    /// <summary>Reads past a node's port and compass point, which say only where an edge is drawn.</summary>
    private int ReadNode(Scope scope, string name, long line)
    {
        for (var part = 0; part < 2 && tokens.TryTake(":"); part++)
        {
            tokens.Take(DotLexer.Name);
        }

        var count = draft.VertexCount;
        var vertex = draft.Vertex(name, line);
        if (vertex == count && open.FirstOrDefault(outer => outer.NodeLabel is not null)?.NodeLabel is { } label)
        {
            SetLabel(vertex, label);
        }

        if (open.Count > 1)
        {
            scope.Members.Add(vertex);
        }

        return vertex;
    }

    /// <summary>Adds one end to the statement's chain, and finishes the statement unless an arrow follows.</summary>
    private void Continue(Scope scope, ICollection<int> vertices, bool areNodes, long line)
    {
        scope.Chain.Add(vertices);
        if (tokens.TryTake(Arrow))
        {
            return;
        }

        if (tokens.Kind is "->" or "--")
        {
            throw tokens.Unexpected($"'{Arrow}', as this is {(draft.IsUndirected ? "an undirected" : "a directed")} graph");
        }

        var attributes = ReadAttributes();
        if (scope.Chain.Count > 1)
        {
            AddEdges(scope.Chain, [.. attributes.Where(pair => Matters(pair.Name)).GroupBy(pair => pair.Name, Last)], line);
        }
        else if (areNodes && attributes.FindLast(pair => pair.Name == Label).Value is { } label)
        {
            vertices.ToList().ForEach(vertex => SetLabel(vertex, label));
        }

        scope.Chain.Clear();

        static (string Name, string Value) Last(string name, IEnumerable<(string Name, string Value)> same) => same.Last();
    }

    private void AddEdges(List<ICollection<int>> chain, List<(string Name, string Value)> own, long line)
    {
        var defaults = open.Reverse().SelectMany(scope => scope.EdgeDefaults).Select(pair => (pair.Key, pair.Value)).ToList();
        for (var link = 1; link < chain.Count; link++)
        {
            var count = (long)chain[link - 1].Count * chain[link].Count;
            Imply(count > 1 ? count : 0);
            foreach (var source in count > 0 ? chain[link - 1] : [])
            {
                foreach (var target in chain[link])
                {
                    AddEdge(source, target, defaults, own, line);
                }
            }
        }
    }

    /// <summary>A strict graph has one edge between two nodes, and a second statement only changes its attributes.</summary>
    private void AddEdge(int source, int target, List<(string, string)> defaults, List<(string, string)> own, long line)
    {
        var ends = draft.IsUndirected && target < source ? (target, source) : (source, target);
        if (!strictEdges.TryGetValue(ends, out var edge))
        {
            edge = draft.AddEdge(source, target, draft.IsUndirected, line);
            Apply(edge, defaults, line);
            if (isStrict)
            {
                strictEdges.Add(ends, edge);
            }
        }

        Apply(edge, own, line);
    }

    private void Apply(int edge, List<(string, string)> attributes, long line)
    {
        foreach (var (name, value) in attributes)
        {
            if (name != Direction)
            {
                draft.Set(edge, name, value);
            }
            else if (!hasNotedDirection && value != (draft.IsUndirected ? "none" : "forward") && options.Undirected is null)
            {
                hasNotedDirection = true;
                draft.Notes.Add(
                    $"The attribute dir={BadInputException.Quote(value)} is taken to change only the drawing, so edges run as '{Arrow}' " +
                    "has them. Set ReadOptions.Undirected to decide.",
                    line);
            }
        }
    }

    private bool Matters(string edgeAttribute) =>
        edgeAttribute == Direction || draft.Keeps(edgeAttribute) || (edgeAttribute == Label && options.WeightColumn is null);

    private List<(string Name, string Value)> ReadAttributes()
    {
        List<(string, string)> attributes = [];
        while (tokens.TryTake("["))
        {
            while (!tokens.TryTake("]"))
            {
                var name = tokens.Take(DotLexer.Name);
                tokens.Take("=");
                attributes.Add((name, tokens.Take(DotLexer.Name)));
                _ = tokens.TryTake(",") || tokens.TryTake(";");
            }
        }

        return attributes;
    }

    /// <summary>In a label \N is the node's name, and \n, \l and \r end a line.</summary>
    private void SetLabel(int vertex, string label)
    {
        if (options.NameByLabel != true)
        {
            return;
        }

        Imply(label.Length / CharactersPerItem);
        draft.Labels[vertex] = WebUtility.HtmlDecode(Escape.Replace(label, match => match.Groups[1].Value switch
        {
            "N" => Copy(draft.IdOf(vertex)),
            "n" or "l" or "r" => "\n",
            var other => other,
        }));

        string Copy(string id)
        {
            Imply(id.Length / CharactersPerItem);
            return id;
        }
    }

    private void Imply(long count)
    {
        implied += count;
        if (implied > Limits.Implied)
        {
            throw new BadInputException(
                $"Subgraphs and defaults imply more than the limit of {Limits.Implied} edges, members and labels.", tokens.Line);
        }
    }

    private sealed class Scope
    {
        /// <summary>Sorted, because Graphviz also joins a subgraph's nodes in the order in which they were made.</summary>
        public SortedSet<int> Members { get; } = [];

        public Dictionary<string, Scope> Named { get; } = [];

        public Dictionary<string, string> EdgeDefaults { get; } = [];

        public string? NodeLabel { get; set; }

        /// <summary>The ends of the statement that is being read.</summary>
        public List<ICollection<int>> Chain { get; } = [];
    }
}
