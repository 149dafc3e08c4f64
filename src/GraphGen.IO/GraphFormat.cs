namespace GraphGen.IO;

/// <summary>The kinds of graph file.</summary>
public enum GraphFormat
{
    /// <summary>Tell the format from the file's content and name.</summary>
    Auto,

    /// <summary>A DIMACS shortest-path graph (<c>.gr</c>) or maximum-flow problem (<c>.max</c>).</summary>
    Dimacs,

    /// <summary>A Matrix Market coordinate file (<c>.mtx</c>).</summary>
    MatrixMarket,

    /// <summary>Lines of source, target and perhaps weight between blanks, as SNAP and KONECT publish them.</summary>
    EdgeList,

    /// <summary>A CSV or TSV table with one edge in each row.</summary>
    Table,
}
