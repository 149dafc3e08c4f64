using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Takes the edges that a reader finds, so that readers need not know the graph's types.</summary>
internal interface IEdgeSink
{
    bool NeedsWeights { get; }

    /// <summary>Whether vertices are strings, which can tell the two sides of a bipartite graph apart by a letter.</summary>
    bool KeepsNames { get; }

    /// <summary>Whether vertices are built-in numbers, which no label would fit.</summary>
    bool NeedsNumbers { get; }

    /// <summary>The names met so far, if vertices are strings.</summary>
    NameTable? Names { get; }

    /// <summary>Whether the next edges run both ways although the file as a whole is directed.</summary>
    bool IsTwoWay { set; }

    void AddVertex(in Field vertex);

    /// <summary>Adds an edge. The weight is looked at only if <see cref="NeedsWeights"/>.</summary>
    void Add(in Field source, in Field target, in Field weight);
}
