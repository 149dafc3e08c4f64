using System.Text;
using System.Xml;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Reads GraphML. Nested graphs are flattened, and ports are passed over.</summary>
internal sealed class GraphMLReader(LineReader lines, Draft draft, ReadOptions options)
{
    private readonly Dictionary<string, Key> keys = [];
    private readonly List<Key> edgeDefaults = [];
    private readonly Stack<Element> open = [];
    private readonly HashSet<int> declared = [];
    private readonly StringBuilder text = new();
    private string graphMLNamespace = "";
    private int graphCount;
    private long line;

    public void Read()
    {
        using var input = new XmlInput(lines);
        try
        {
            using var xml = input.OpenReader();
            while (xml.Read())
            {
                line = ((IXmlLineInfo)xml).LineNumber + input.SkippedLines;
                input.StartNode();
                Visit(xml);
            }
        }
        catch (XmlException bad)
        {
            var cause = string.Concat(bad.Message.Select(c => char.IsControl(c) ? ' ' : c));
            throw new BadInputException($"The XML is damaged: {cause}", bad.LineNumber + input.SkippedLines, bad);
        }
        catch (DecoderFallbackException bad)
        {
            throw new BadInputException("The text is not in the encoding that it declares. Set ReadOptions.Encoding.", 0, bad);
        }
        catch (BadInputException bad) when (bad.Line is null)
        {
            throw new BadInputException(bad.Message, line, bad.InnerException);
        }

        Finish();
    }

    private static string Required(XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute) ?? throw new BadInputException($"The {xml.LocalName} has no '{attribute}'.");

    private void Visit(XmlReader xml)
    {
        if (xml.NodeType == XmlNodeType.Element)
        {
            Limits.CheckDepth(xml.Depth, line);
            open.Push(open.Count == 0 ? StartRoot(xml) : Start(xml, open.Peek()));
        }

        if (xml.NodeType == XmlNodeType.EndElement || (xml.NodeType == XmlNodeType.Element && xml.IsEmptyElement))
        {
            End(open.Pop());
        }
        else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && open.Peek().Kind is Kind.Data or Kind.Default or Kind.Label)
        {
            text.Append(text.Length <= Limits.XmlNodeBytes ? xml.Value : throw new BadInputException("The text is over the limit."));
        }
    }

    private Element StartRoot(XmlReader xml)
    {
        graphMLNamespace = xml.NamespaceURI;
        return xml.LocalName == "graphml" ? new(Kind.Root) : throw new BadInputException(
            $"This is XML with the root {BadInputException.Quote(xml.LocalName)}. Of XML, only GraphML can be read.");
    }

    private Element Start(XmlReader xml, Element parent) => (parent.Kind, xml.NamespaceURI == graphMLNamespace, xml.LocalName) switch
    {
        (Kind.Root, true, "key") => StartKey(xml),
        (Kind.Key, true, "default") => parent with { Kind = Kind.Default },
        (Kind.Root or Kind.Node or Kind.Edge, true, "graph") => StartGraph(xml, parent),
        (Kind.Graph, true, "node") => StartNode(xml),
        (Kind.Graph, true, "edge") => StartEdge(xml, parent),
        (Kind.Node or Kind.Edge, true, "data") => StartData(Required(xml, "key"), parent),
        (Kind.Graph, true, "hyperedge") => throw new BadInputException("A hyperedge joins any number of nodes, so it is no edge."),
        (Kind.Graph or Kind.Node, true, "locator") => throw new BadInputException("The graph goes on in another file, which is not read."),
        (not (Kind.Data or Kind.Other or Kind.Label), true, "node" or "edge") =>
            throw new BadInputException($"The {xml.LocalName} is not directly inside a graph."),

        // yEd keeps a node's label among its graphics.
        (Kind.Data or Kind.Other, false, "NodeLabel" or "Label.Text") when parent is { IsOfNode: true, Key: not null } =>
            parent with { Kind = Kind.Label },
        _ => parent with { Kind = Kind.Other },
    };

    private Element StartKey(XmlReader xml)
    {
        var id = Required(xml, "id");
        var key = keys[id] = new(xml.GetAttribute("attr.name") ?? id, xml.GetAttribute("for") ?? "all");
        if (key.Domain == "edge" && draft.Keeps(key.Name))
        {
            draft.Declare(key.Name, line);
        }

        return new(Kind.Key, Key: key);
    }

    private Element StartGraph(XmlReader xml, Element parent)
    {
        var edgeDefault = xml.GetAttribute("edgedefault");
        if (edgeDefault is not (null or "directed" or "undirected"))
        {
            throw new BadInputException($"'edgedefault' must be directed or undirected, not {BadInputException.Quote(edgeDefault)}.");
        }

        var isTwoWay = edgeDefault is null ? draft.IsUndirected : edgeDefault == "undirected";
        graphCount++;
        if (parent.Kind == Kind.Root)
        {
            draft.IsUndirected = graphCount == 1 ? isTwoWay : throw new BadInputException("A file can hold only one graph.");
            if (edgeDefault is null && options.Undirected is null)
            {
                draft.Notes.Add("The graph has no 'edgedefault', and is taken to be directed. Set ReadOptions.Undirected to decide.", line);
            }
        }

        return new(Kind.Graph, IsTwoWay: isTwoWay);
    }

    private Element StartNode(XmlReader xml)
    {
        var id = Required(xml, "id");
        var vertex = draft.Vertex(id, line);
        return declared.Add(vertex)
            ? new(Kind.Node, vertex, IsOfNode: true)
            : throw new BadInputException($"A second node has the id {BadInputException.Quote(id)}.");
    }

    private Element StartEdge(XmlReader xml, Element graph)
    {
        var isTwoWay = xml.GetAttribute("directed") switch
        {
            null => graph.IsTwoWay,
            "true" or "1" => false,
            "false" or "0" => true,
            var other => throw new BadInputException($"'directed' must be true or false, not {BadInputException.Quote(other)}."),
        };
        var edge = draft.AddEdge(draft.Vertex(Required(xml, "source"), line), draft.Vertex(Required(xml, "target"), line), isTwoWay, line);
        edgeDefaults.ForEach(key => draft.Set(edge, key.Name, key.Default!));
        return new(Kind.Edge, edge);
    }

    /// <summary>Some tools declare no keys, and use an attribute's name as its key.</summary>
    private Element StartData(string id, Element owner) =>
        owner with { Kind = Kind.Data, Key = keys.TryGetValue(id, out var key) ? key : new(id, "all") };

    private void End(Element element)
    {
        if (element.Kind is not (Kind.Data or Kind.Default or Kind.Label))
        {
            return;
        }

        var (value, key) = (text.ToString(), element.Key!);
        text.Clear();
        if (element.Kind == Kind.Default)
        {
            SetDefault(key, value);
        }
        else if (!element.IsOfNode)
        {
            draft.Offer(element.Index, key.Name, value);
        }
        else if (value != "" && options.NameByLabel == true)
        {
            var isFirstChoice = element.Kind == Kind.Data && key.IsLabel;
            var isSecondChoice = element.Kind == Kind.Label || key.Name.Equals("name", StringComparison.OrdinalIgnoreCase);
            if (isFirstChoice || (isSecondChoice && !draft.Labels.ContainsKey(element.Index)))
            {
                draft.Labels[element.Index] = value;
            }
        }
    }

    private void SetDefault(Key key, string value)
    {
        if (key.Domain is "edge" or "all" && draft.Keeps(key.Name))
        {
            edgeDefaults.Add(key with { Default = value });
            Limits.CheckAttributes(edgeDefaults.Count, line);
        }
    }

    private void Finish()
    {
        if (graphCount == 0)
        {
            throw new BadInputException("The file has no graph element.", BadInputException.WholeFile);
        }

        if (declared.Count < draft.VertexCount)
        {
            var stranger = draft.IdOf(Enumerable.Range(0, draft.VertexCount).First(vertex => !declared.Contains(vertex)));
            draft.Notes.Add($"Edges name ids that no node has, such as {BadInputException.Quote(stranger)}. They are taken for vertices.");
        }
    }

    private enum Kind
    {
        Root,
        Key,
        Default,
        Graph,
        Node,
        Edge,
        Data,
        Label,
        Other,
    }

    private sealed record Key(string Name, string Domain, string? Default = null)
    {
        public bool IsLabel => Name.Equals("label", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>An open element. What lies inside a node or an edge carries its index along.</summary>
    private readonly record struct Element(Kind Kind, int Index = 0, bool IsOfNode = false, bool IsTwoWay = false, Key? Key = null);
}
