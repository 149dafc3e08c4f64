namespace GraphGen.Runtime;

/// <summary>The <see cref="CallScope"/> of a generated method, which cannot make a result itself.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AlgorithmCall : IDisposable
{
    private readonly CallScope scope;

    private AlgorithmCall(GraphResult result, bool isReused) => scope = new(result, isReused);

    public Workspace Workspace => scope.Workspace;

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(
        PathTree<TVertex, TWeight, TDistance>? reuse, out PathTree<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(
        DestinationTree<TVertex, TWeight, TDistance>? reuse, out DestinationTree<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(
        Route<TVertex, TWeight, TDistance>? reuse, out Route<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TDistance>(
        AllPairs<TVertex, TWeight, TDistance>? reuse, out AllPairs<TVertex, TWeight, TDistance> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight, TTotal>(
        SpanningForest<TVertex, TWeight, TTotal>? reuse, out SpanningForest<TVertex, TWeight, TTotal> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex, TWeight>(
        NegativeCycle<TVertex, TWeight>? reuse, out NegativeCycle<TVertex, TWeight> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(DepthFirstForest<TVertex>? reuse, out DepthFirstForest<TVertex> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(Components<TVertex>? reuse, out Components<TVertex> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(StrongComponents<TVertex>? reuse, out StrongComponents<TVertex> result) =>
        new(result = reuse ?? new(), reuse is not null);

    public static AlgorithmCall Begin<TVertex>(TopologicalOrder<TVertex>? reuse, out TopologicalOrder<TVertex> result) =>
        new(result = reuse ?? new(), reuse is not null);

    /// <summary>Gets a vertex map for a graph of the user's own. It lives as long as the result needs it.</summary>
    public TMap OwnVertices<TMap>()
        where TMap : class, new() => scope.OwnVertices<TMap>();

    public TResult Complete<TResult>(TResult filled) => scope.Complete(filled);

    public void Dispose() => scope.Dispose();
}
