namespace GraphGen.Runtime;

/// <summary>The best vertex so far that a search from each end of a route has reached.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Meeting<TDistance>(TDistance infinity)
{
    public TDistance Length = infinity;
    public int Vertex = -1;

    /// <summary>Whether some sum was too large, so that finding no route proves nothing.</summary>
    public bool SawOverflow;
}
