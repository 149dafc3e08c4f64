namespace GraphGen.Runtime;

public abstract partial class GraphDriver<TVertex, TWeight, TDistance>
{
    public virtual void DepthFirstSearch(object graph, TimedSearch<TVertex> search, int firstRoot, int rootCount, Workspace workspace) =>
        throw NotGenerated(graph);
}
