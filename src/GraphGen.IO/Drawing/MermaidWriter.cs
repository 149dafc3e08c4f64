namespace GraphGen.IO.Drawing;

internal static class MermaidWriter
{
    private const int MostEdges = 500;
    private const int MostCharacters = 50_000;
    private const string Emphasis = $"stroke:{Palette.Highlight},stroke-width:3px";

    public static string Write(Scene scene)
    {
        var arrow = scene.IsDirected ? "-->" : "---";
        List<string> lines =
        [
            "flowchart LR",
            .. scene.Nodes.Select(node => $"  {node.Id}({Quote(node.Label)})"),
            .. scene.Links.Select(link => $"  {link.Source.Id} {arrow}{Caption(link)} {link.Target.Id}"),
            .. scene.Nodes.Where(node => node.ShownFill is not null).Select(Style),
        ];
        var highlighted = Enumerable.Range(0, scene.Links.Count).Where(index => scene.Links[index].IsHighlighted).ToList();
        if (highlighted.Count > 0)
        {
            lines.Add($"  linkStyle {string.Join(",", highlighted)} {Emphasis}");
        }

        // The limits can be raised where the picture is shown, so it is written all the same.
        var text = string.Join("\n", lines) + "\n";
        return scene.Links.Count <= MostEdges && text.Length <= MostCharacters
            ? text
            : $"{text}%% By default Mermaid draws at most {MostEdges} edges and {MostCharacters} characters, but this picture has " +
                $"{scene.Links.Count} and {text.Length}. Raise its maxEdges and maxTextSize, or draw the picture as DOT.\n";
    }

    private static string Caption(Link link) => link.Label is { } label ? $"|{Quote(label)}|" : "";

    private static string Style(Node node) =>
        $"  style {node.Id} fill:{node.ShownFill},color:{Palette.Text}{(node.IsHighlighted ? "," + Emphasis : "")}";

    /// <summary>Mermaid reads HTML, Markdown and icon names even in quotes, so ASCII punctuation goes in as entity codes.</summary>
    private static string Quote(string label)
    {
        if (IsNumber(label))
        {
            return $"\"{label}\"";
        }

        var escaped = string.IsNullOrWhiteSpace(label) ? "#32;" : string.Concat(Labels.Printable(label).Select(Escape));
        return $"\"{escaped}\"";
    }

    private static bool IsNumber(string label)
    {
        var digits = label.TrimStart('-');
        return digits is [>= '0' and <= '9', ..] and [.., not '.'] && digits.All(c => c is (>= '0' and <= '9') or '.');
    }

    private static string Escape(char c) => c switch
    {
        '\n' => "<br>",

        // Mermaid uses these two to mark entities while it parses.
        '\uFB02' or '\u00B6' => $"#{(int)c};",
        _ => c is ' ' or > '~' || char.IsLetterOrDigit(c) ? c.ToString() : $"#{(int)c};",
    };
}
