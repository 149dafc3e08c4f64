using System.Globalization;
using System.Xml;
using GraphGen.IO.Text;

namespace GraphGen.IO.Writing;

/// <summary>Writes GraphML, with each vertex's name as its node's id.</summary>
internal sealed class GraphMLWriter : FormatWriter
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    private readonly Sheet sheet;
    private readonly string[] names;

    public GraphMLWriter(Sheet sheet)
    {
        this.sheet = sheet;
        names = Fit(sheet.Names, "GraphML", name => Replace(name, IsForbidden));
        if (sheet.Edges.Find(edge => Replace(edge.Weight, IsForbidden) != edge.Weight).Weight is { } weight)
        {
            throw new BadInputException($"XML cannot hold the characters of the weight {BadInputException.Quote(weight)}.");
        }
    }

    public override void Write(TextWriter output)
    {
        using (var xml = XmlWriter.Create(output, new() { Indent = true, NewLineChars = "\n" }))
        {
            xml.WriteStartElement("graphml", Namespace);
            if (sheet.IsWeighted)
            {
                Start(xml, "key", ("id", "weight"), ("for", "edge"), ("attr.name", "weight"), ("attr.type", WeightType()));
                xml.WriteEndElement();
            }

            Start(xml, "graph", ("edgedefault", sheet.IsDirected ? "directed" : "undirected"));
            foreach (var name in names)
            {
                Start(xml, "node", ("id", name));
                xml.WriteEndElement();
            }

            sheet.Edges.ForEach(edge => WriteEdge(xml, edge));
            xml.WriteEndDocument();
        }

        output.WriteLine();
    }

    private static bool IsForbidden(char c) => !char.IsSurrogate(c) && !XmlConvert.IsXmlChar(c);

    private static void Start(XmlWriter xml, string element, params (string Name, string Value)[] attributes)
    {
        xml.WriteStartElement(element, Namespace);
        Array.ForEach(attributes, attribute => xml.WriteAttributeString(attribute.Name, attribute.Value));
    }

    private void WriteEdge(XmlWriter xml, (int Source, int Target, string Weight) edge)
    {
        Start(xml, "edge", ("source", names[edge.Source]), ("target", names[edge.Target]));
        if (sheet.IsWeighted)
        {
            Start(xml, "data", ("key", "weight"));
            xml.WriteString(edge.Weight);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private string WeightType() =>
        sheet.Edges.TrueForAll(edge => long.TryParse(edge.Weight, NumberStyles.Integer, CultureInfo.InvariantCulture, out _)) ? "long"
        : sheet.Edges.TrueForAll(edge => Numbers.TryParseReal(Field.Of(edge.Weight), out _)) ? "double"
        : "string";
}
