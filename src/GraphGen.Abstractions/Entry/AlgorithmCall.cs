namespace GraphGen.Runtime;

/// <summary>One call of an algorithm. It holds the result and a workspace, and lets go of both however the call ends.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AlgorithmCall : IDisposable
{
    private readonly GraphResult result;

    private AlgorithmCall(GraphResult result, bool isReused)
    {
        result.BeginFilling();
        this.result = result;
        Workspace = WorkspacePool.Rent(result.KeptWorkspace);
        result.KeptWorkspace = isReused ? Workspace : null;
    }

    public Workspace Workspace { get; }

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(PathTree<TVertex, TWeight, TDistance>? reuse, out PathTree<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(DestinationTree<TVertex, TWeight, TDistance>? reuse, out DestinationTree<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(Route<TVertex, TWeight, TDistance>? reuse, out Route<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(AllPairs<TVertex, TWeight, TDistance>? reuse, out AllPairs<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TTotal>(SpanningForest<TVertex, TWeight, TTotal>? reuse, out SpanningForest<TVertex, TWeight, TTotal> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight>(NegativeCycle<TVertex, TWeight>? reuse, out NegativeCycle<TVertex, TWeight> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(DepthFirstForest<TVertex>? reuse, out DepthFirstForest<TVertex> result) => new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(Components<TVertex>? reuse, out Components<TVertex> result) => new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(StrongComponents<TVertex>? reuse, out StrongComponents<TVertex> result) => new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(TopologicalOrder<TVertex>? reuse, out TopologicalOrder<TVertex> result) => new(result = reuse ?? new(), reuse is not null);

    /// <summary>Gets a vertex map for a graph of the user's own. It lives as long as the result needs it.</summary>
    public TMap OwnVertices<TMap>()
        where TMap : class, new()
    {
        if (!result.LooksUpVertices)
        {
            return Workspace.Get<TMap>();
        }

        var map = result.OwnVertices as TMap ?? new();
        result.OwnVertices = map;
        return map;
    }

    public TResult Complete<TResult>(TResult filled)
    {
        result.Succeeded = true;
        return filled;
    }

    public void Dispose()
    {
        Workspace.Release();
        result.EndFilling();
    }
}
