using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>All that a query reads of one strong component, in half a cache line.</summary>
internal struct PartNode
{
    /// <summary>Where its targets begin among the neighbours. Its sources follow, up to the next node's targets.</summary>
    public int FirstTarget;
    public int FirstSource;

    /// <summary>When a depth-first search finished it. All that it reaches finished earlier.</summary>
    public int Finish;

    /// <summary>It reaches everything that finished from this time up to its own.</summary>
    public int SureFrom;

    /// <summary>It reaches nothing that finished before this time.</summary>
    public int PossibleFrom;

    /// <summary>The edges on the longest path to it.</summary>
    public int Depth;

    /// <summary>The edges on the longest path from it.</summary>
    public int Height;

    public short LandmarksBefore;
    public bool IsLandmark;

    public readonly int LandmarksThrough => LandmarksBefore + (IsLandmark ? 1 : 0);

    /// <summary>False only if no path leads to another node. The signs are merged, since each test alone is hard to predict.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly bool MayReach(in PartNode other) =>
        ((Finish - other.Finish) | (other.PossibleFrom - PossibleFrom) | (other.Depth - Depth - 1) | (Height - other.Height - 1)) >= 0;

    /// <summary>Given <see cref="MayReach"/>, true only if a path does.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly bool SurelyReaches(in PartNode other) => other.Finish >= SureFrom;
}
