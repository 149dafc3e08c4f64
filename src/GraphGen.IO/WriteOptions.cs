namespace GraphGen.IO;

/// <summary>Says how a graph is written.</summary>
public sealed class WriteOptions
{
    /// <summary>
    /// <see cref="GraphFormat.Table"/> for CSV, <see cref="GraphFormat.GraphML"/> or <see cref="GraphFormat.Dimacs"/>.
    /// By default the path's extension decides: <c>.csv</c>, <c>.tsv</c>, <c>.graphml</c> or <c>.gr</c>.
    /// </summary>
    public GraphFormat Format { get; set; }

    /// <summary>Leaves the weights out, as suits an unweighted graph. DIMACS then gives each arc the weight 1.</summary>
    public bool OmitWeights { get; set; }

    /// <summary>Writes a graph although the format cannot keep all of it. What is lost is then returned, and not thrown.</summary>
    public bool AllowLoss { get; set; }
}
