namespace GraphGen.Runtime;

/// <summary>How a path search ended, and so which of the vertices that it saw count as reached.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SearchOutcome
{
    private SearchOutcome(SearchOrder order, int finalCount, int finishedCount, bool wasStopped, bool foundTarget) =>
        (Order, FinalCount, FinishedCount, WasStopped, FoundTarget) = (order, finalCount, finishedCount, wasStopped, foundTarget);

    internal enum SearchOrder
    {
        /// <summary>The reached vertices are those seen, in no useful order.</summary>
        Unordered,

        /// <summary>The reached vertices are those seen, nearest first.</summary>
        AsSeen,

        /// <summary>The reached vertices are those settled, nearest first.</summary>
        AsSettled,
    }

    internal SearchOrder Order { get; }

    /// <summary>How many of the listed vertices have a final distance.</summary>
    internal int FinalCount { get; }

    /// <summary>How many of those have had all their edges scanned.</summary>
    internal int FinishedCount { get; }

    internal bool WasStopped { get; }

    internal bool FoundTarget { get; }

    public static SearchOutcome BreadthFirst(int seenCount, int finishedCount, bool wasStopped, bool foundTarget) =>
        new(SearchOrder.AsSeen, seenCount, finishedCount, wasStopped, foundTarget);

    public static SearchOutcome BestFirst(int settledCount, int finishedCount, bool wasStopped, bool foundTarget) =>
        new(SearchOrder.AsSettled, settledCount, finishedCount, wasStopped, foundTarget);

    /// <summary>For a search in which no distance is final until all are.</summary>
    public static SearchOutcome LabelCorrecting(int seenCount, bool wasStopped) =>
        new(SearchOrder.Unordered, wasStopped ? 0 : seenCount, wasStopped ? 0 : seenCount, wasStopped, foundTarget: false);

    /// <summary>For a search that answers for its target alone.</summary>
    public static SearchOutcome ToTarget(bool wasStopped, bool foundTarget) => new(SearchOrder.Unordered, 0, 0, wasStopped, foundTarget);
}
