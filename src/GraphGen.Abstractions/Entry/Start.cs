namespace GraphGen.Runtime;

/// <summary>Opens a result's inner state to the generated loop that fills it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Start
{
    public static PathSearch<TVertex, TWeight, TDistance> Search<TVertex, TWeight, TDistance, TScale>(
        PathTree<TVertex, TWeight, TDistance> tree, VertexMap<TVertex> vertices, TScale _)
        where TScale : struct, IScale<TDistance> => tree.Paths.Start(vertices, DistanceScale<TDistance>.Of<TScale>(), isBackward: false);

    public static PathSearch<TVertex, TWeight, TDistance> Search<TVertex, TWeight, TDistance, TScale>(
        DestinationTree<TVertex, TWeight, TDistance> tree, VertexMap<TVertex> vertices, TScale _)
        where TScale : struct, IScale<TDistance> => tree.Paths.Start(vertices, DistanceScale<TDistance>.Of<TScale>(), isBackward: true);

    /// <summary>Starts a search in scratch memory, for a result that keeps only a part of it.</summary>
    public static PathSearch<TVertex, TWeight, TDistance> Search<TVertex, TWeight, TDistance, TScale>(
        Workspace workspace, VertexMap<TVertex> vertices)
        where TScale : struct, IScale<TDistance> => PathSearch<TVertex, TWeight, TDistance>.InScratch<TScale>(vertices, workspace);

    public static TimedSearch<TVertex> Search<TVertex>(DepthFirstForest<TVertex> forest, VertexMap<TVertex> vertices) =>
        forest.Search.Start(vertices);

    public static PairTable<TVertex, TWeight, TDistance> Table<TVertex, TWeight, TDistance, TScale>(
        AllPairs<TVertex, TWeight, TDistance> pairs, VertexMap<TVertex> vertices, TScale _)
        where TScale : struct, IScale<TDistance> => pairs.Table.Start(vertices, DistanceScale<TDistance>.Of<TScale>());

    public static VertexGroups<TVertex> Groups<TVertex>(Components<TVertex> components, VertexMap<TVertex> vertices) =>
        components.Partition.Start(vertices);

    public static VertexGroups<TVertex> Groups<TVertex>(StrongComponents<TVertex> components, VertexMap<TVertex> vertices) =>
        components.Partition.Start(vertices);

    public static CrossingEdges Crossings<TVertex>(StrongComponents<TVertex> components) => components.Crossings.Start();

    public static LevelSort<TVertex> Sort<TVertex>(
        TopologicalOrder<TVertex> order, VertexMap<TVertex> vertices, TopologicalOrdering ordering) => order.Sort.Start(vertices, ordering);

    public static GrowingForest<TVertex, TWeight> Forest<TVertex, TWeight, TTotal>(
        SpanningForest<TVertex, TWeight, TTotal> forest, VertexMap<TVertex> vertices) => forest.Forest.Start(vertices);
}
