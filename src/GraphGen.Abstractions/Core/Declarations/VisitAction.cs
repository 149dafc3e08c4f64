namespace GraphGen;

/// <summary>What a visitor's hook tells the algorithm to do next.</summary>
public enum VisitAction
{
    /// <summary>Go on.</summary>
    Continue,

    /// <summary>End the call, and return what is final so far.</summary>
    Stop,

    /// <summary>
    /// From <c>ExamineEdge</c>, ignore the edge. From <c>ExamineVertex</c> (depth-first: <c>DiscoverVertex</c>),
    /// ignore the vertex's edges. Elsewhere, go on.
    /// </summary>
    Skip,
}
