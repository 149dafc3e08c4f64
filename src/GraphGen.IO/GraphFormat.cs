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

    /// <summary>GraphML (<c>.graphml</c>), as Gephi, yEd, igraph and networkx write it.</summary>
    GraphML,

    /// <summary>Graphviz's DOT language (<c>.dot</c>, <c>.gv</c>).</summary>
    Dot,

    /// <summary>The Graph Modelling Language (<c>.gml</c>).</summary>
    Gml,

    /// <summary>A Pajek network (<c>.net</c>).</summary>
    Pajek,

    /// <summary>Cytoscape's simple interaction format (<c>.sif</c>).</summary>
    Sif,

    /// <summary>A square table in which the cell in row i and column j is the weight of the edge from i to j.</summary>
    AdjacencyMatrix,
}
