namespace GraphGen.Runtime;

// Each of these runs a search that has been set up, by the fastest method that suits its direction and its goal.
public abstract partial class GraphDriver<TVertex, TWeight, TDistance>
{
    public virtual void BreadthFirstSearch(object graph, PathSearch<TVertex, TWeight, int> search, Workspace workspace) =>
        throw NotGenerated(graph);

    public virtual void Dijkstra(object graph, PathSearch<TVertex, TWeight, TDistance> search, Workspace workspace) =>
        throw NotGenerated(graph);

    public virtual void AStar(object graph, PathSearch<TVertex, TWeight, TDistance> search, Workspace workspace) =>
        throw NotGenerated(graph);

    public virtual void BellmanFord(object graph, PathSearch<TVertex, TWeight, TDistance> search, Workspace workspace) =>
        throw NotGenerated(graph);

    /// <summary>Starts a search in scratch memory, for a result that keeps only a part of it.</summary>
    internal abstract PathSearch<TVertex, TWeight, TDistance> StartSearch(VertexMap<TVertex> vertices, Workspace workspace);
}

public abstract partial class GraphDriver<TVertex, TWeight, TDistance, TScale>
{
    internal sealed override PathSearch<TVertex, TWeight, TDistance> StartSearch(VertexMap<TVertex> vertices, Workspace workspace) =>
        PathSearch<TVertex, TWeight, TDistance>.InScratch<TScale>(vertices, workspace);
}
