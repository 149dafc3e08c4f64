using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>The reader of one format. Its constructor reads the header.</summary>
internal abstract class EdgeSource(GraphFormat format, LineReader lines)
{
    public GraphFormat Format { get; } = format;

    public bool IsUndirected { get; protected set; }

    public bool IsWeighted { get; protected set; }

    /// <summary>Completes "The graph is weighted, but".</summary>
    public virtual string WhyUnweighted => "the file has no weights.";

    /// <summary>The number that the format gives its first vertex.</summary>
    public int FirstNumber { get; protected set; }

    /// <summary>If not 0, the vertices are exactly the numbers from 1 to this, whether edges name them or not.</summary>
    public int DeclaredVertexCount { get; protected set; }

    /// <summary>Null unless the file is a flow problem. They are known once the edges have been read.</summary>
    public DimacsTerminals? Terminals { get; protected set; }

    public NoteList Notes { get; protected set; } = new();

    public FileLayout Layout { get; protected set; } = new();

    public virtual long Line => Lines.Number;

    protected LineReader Lines { get; } = lines;

    public abstract void CopyTo(IEdgeSink sink);
}
