namespace GraphGen.Runtime;

/// <summary>
/// What contraction may spend. On a road map the links that are left only ever get fewer. On other graphs they multiply, and these
/// limits then stop the work, in linear time and memory. They count steps and never seconds, so every run stops at the same vertex.
/// </summary>
internal sealed class ContractionBudget
{
    /// <summary>The top of a continent's road map has vertices with a hundred links or so each way.</summary>
    public const int UsualMostPairs = 160 * 160;

    private const int MostDegree = 512;
    private const int LeastEffort = 20;
    private const int MostEffort = 200;

    /// <summary>New York takes a tenth of this work, and 2.2 links for each edge.</summary>
    private const int WorkPerEdge = 4000;
    private const int LinksPerEdge = 3;

    /// <summary>Small graphs get this much beyond their share, since it costs little and their counts are erratic.</summary>
    private const int SpareWork = 10_000_000;
    private const int SpareLinks = 512;

    private readonly long edgeCount;
    private readonly int mostPairs;
    private long workLeft;
    private long fewestLinksLeft;

    /// <param name="edgeCount">How many links the graph has at first.</param>
    /// <param name="mostPairs">How many ways may lead through a vertex that is contracted.</param>
    public ContractionBudget(long edgeCount, int mostPairs)
    {
        (this.edgeCount, this.mostPairs) = (edgeCount, mostPairs);
        (workLeft, fewestLinksLeft) = ((WorkPerEdge * edgeCount) + SpareWork, edgeCount);
        MostLinks = (LinksPerEdge * edgeCount) + SpareLinks;
    }

    /// <summary>How many links the outline may have.</summary>
    public long MostLinks { get; }

    /// <summary>
    /// How many links a search for witnesses may look at, for each link that leaves the vertex. It rises as the graph shrinks:
    /// the top of a road map needs it, and a graph that never shrinks has few witnesses to find.
    /// </summary>
    public int Effort { get; private set; } = LeastEffort;

    public bool IsSpent { get; private set; }

    public bool AllowsDegrees(int inDegree, int outDegree) =>
        inDegree == 0 || outDegree == 0 || ((long)inDegree * outDegree <= mostPairs && Math.Max(inDegree, outDegree) <= MostDegree);

    public void Spend(long work) => IsSpent |= (workLeft -= work) < 0;

    /// <summary>Whether a contraction may go ahead, given the counts that it would lead to. If not, the budget is spent.</summary>
    public bool TryAfford(long linksInOutline, long linksLeft)
    {
        // What is left may become the core, which lists a link at both its ends.
        var isTooLarge = linksInOutline + (2 * linksLeft) > MostLinks;
        var isMultiplying = linksLeft > fewestLinksLeft + (fewestLinksLeft / 4) + SpareLinks;
        IsSpent |= isTooLarge || isMultiplying;
        return !IsSpent;
    }

    public void NoteLinksLeft(long count)
    {
        fewestLinksLeft = Math.Min(fewestLinksLeft, count);
        Effort = (int)Math.Min(LeastEffort * (edgeCount + 1) / (fewestLinksLeft + 1), MostEffort);
    }
}
