using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using GraphGen.IO;
using GraphGen.Sample.Commands;
using GraphGen.Sample.Networks;

namespace GraphGen.Sample.Cli;

/// <summary>The file that <c>--draw</c> names. Its extension is checked at once, before a long load.</summary>
internal sealed class PictureFile(string path)
{
    /// <summary>Beyond this, a picture of the whole graph hides the answer.</summary>
    private const int Legible = 500;

    /// <summary>Beyond this, Graphviz's layout takes minutes.</summary>
    private const int Renderable = 2000;

    private static readonly string[] Extensions = [".dot", ".gv", ".mmd", ".mermaid", ".md", ".svg", ".png", ".pdf"];

    private readonly string kind = Path.GetExtension(path).ToLowerInvariant() is var extension && Extensions.Contains(extension)
        ? extension[1..]
        : throw new CommandException($"Cannot draw '{path}': its name must end in .dot, .gv, .mmd, .md, .svg, .png or .pdf.");

    public void Write(Network network, Marks marks, TextWriter notes)
    {
        var isExcerpt = Math.Max(network.VertexCount, network.Edges.Count) > Legible && marks.Edges.Any();
        var marked = marks.Edges.Select(network.EdgeAt).ToList();
        var edges = isExcerpt ? marked : [.. Enumerable.Range(0, network.Edges.Count).Select(network.EdgeAt)];
        var vertices = Enumerable.Range(0, isExcerpt ? 0 : network.VertexCount);
        var picture = (network.IsDirected ? GraphPicture.Directed(vertices, edges) : GraphPicture.Undirected(vertices, edges))
            .LabelVertices(network.NameOf)
            .Highlight(marked);
        if (marks.GroupOf is not null)
        {
            picture.ColorGroups(marks.GroupOf);
        }

        Save(picture, Math.Max(vertices.Count(), edges.Count), notes);
        if (isExcerpt)
        {
            notes.WriteLine($"note: The graph has over {Legible} vertices or edges, so the picture shows only the answer.");
        }
    }

    /// <summary>The library ends a flowchart that is over Mermaid's limits with a comment, which few would open the file to see.</summary>
    private static string Mermaid(GraphPicture<int, Weight> picture, TextWriter notes)
    {
        var text = picture.ToMermaid();
        if (text.Split("\n%% ") is [_, var warning])
        {
            notes.WriteLine($"note: {warning.TrimEnd()}");
        }

        return text;
    }

    private void Save(GraphPicture<int, Weight> picture, int size, TextWriter notes) => File.WriteAllBytes(path, kind switch
    {
        "dot" or "gv" => Encoding.UTF8.GetBytes(picture.ToDot()),
        "mmd" or "mermaid" => Encoding.UTF8.GetBytes(Mermaid(picture, notes)),
        "md" => Encoding.UTF8.GetBytes($"```mermaid\n{Mermaid(picture, notes)}```\n"),
        _ when size > Renderable => throw new CommandException(
            $"The picture has over {Renderable} vertices or edges. Draw it to a .dot file, and lay that out with sfdp."),
        _ => Render(picture.ToDot()),
    });

    private byte[] Render(string dot)
    {
        using var graphviz = StartGraphviz();
        using var image = new MemoryStream();
        var copying = graphviz.StandardOutput.BaseStream.CopyToAsync(image);
        var complaints = graphviz.StandardError.ReadToEndAsync();
        graphviz.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(dot));
        graphviz.StandardInput.Close();
        copying.GetAwaiter().GetResult();
        graphviz.WaitForExit();
        return graphviz.ExitCode == 0
            ? image.ToArray()
            : throw new CommandException($"Graphviz failed: {complaints.GetAwaiter().GetResult().Trim()}");
    }

    private Process StartGraphviz()
    {
        try
        {
            var start = new ProcessStartInfo("dot", $"-T{kind}")
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new CommandException(
                $"Drawing a .{kind} file needs Graphviz's dot on the PATH. Install it, or draw a .dot or .mmd file.");
        }
    }
}
