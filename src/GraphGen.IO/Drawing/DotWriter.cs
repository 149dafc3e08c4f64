using System.Text;

namespace GraphGen.IO.Drawing;

internal static class DotWriter
{
    /// <summary>Graphviz refuses a quoted string of more than 16 KB, and a node wider than 65535 points.</summary>
    private const int LongestLine = 1000;

    private const string Emphasis = $"color=\"{Palette.Highlight}\", penwidth=2.5";
    private const string Font = "fontname=\"Helvetica\"";
    private const string Colors = $"fontcolor=\"{Palette.Text}\", color=\"{Palette.Line}\"";

    public static string Write(Scene scene)
    {
        List<string> lines =
        [
            scene.IsDirected ? "digraph {" : "graph {",
            "  graph [rankdir=LR, pad=0.2];",
            $"  node [shape=box, style=\"rounded,filled\", {Font}, {Colors}, fillcolor=\"{Palette.Fill}\"];",
            $"  edge [{Font}, fontsize=11, {Colors}];",
            .. scene.Nodes.Select(NodeStatement),
            .. scene.Links.Select(link => LinkStatement(link, scene.IsDirected ? "->" : "--")),
            "}\n",
        ];
        return string.Join("\n", lines);
    }

    private static string NodeStatement(Node node)
    {
        var fill = node.ShownFill is { } color ? $"fillcolor=\"{color}\"" : null;
        return Statement(node.Id, Label(node.Label), fill, node.IsHighlighted ? Emphasis : null);
    }

    private static string LinkStatement(Link link, string arrow) =>
        Statement($"{link.Source.Id} {arrow} {link.Target.Id}", Label(link.Label), link.IsHighlighted ? Emphasis : null);

    private static string Statement(string subject, params string?[] attributes) =>
        string.Join(", ", attributes.OfType<string>()) is { Length: > 0 } list ? $"  {subject} [{list}];" : $"  {subject};";

    private static string? Label(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var label = new StringBuilder("label=\"");
        var count = 0;
        foreach (var c in Labels.Printable(text))
        {
            if (++count > LongestLine && !char.IsLowSurrogate(c))
            {
                label.Append("\\n\" + \"");
                count = 0;
            }

            // Graphviz expands backslash sequences and HTML entities even in a quoted label.
            label.Append(c switch { '"' => "\\\"", '\\' => "\\\\", '\n' => "\\n", '&' => "&amp;", _ => c.ToString() });
        }

        return label.Append('"').ToString();
    }
}
