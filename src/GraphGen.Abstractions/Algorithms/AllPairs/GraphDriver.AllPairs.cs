namespace GraphGen.Runtime;

// Both fill a table for a graph that is known to have no negative cycle.
public abstract partial class GraphDriver<TVertex, TWeight, TDistance>
{
    public virtual void FloydWarshall(object graph, PairTable<TVertex, TWeight, TDistance> table, Workspace workspace) =>
        throw NotGenerated(graph);

    public virtual void Johnson(
        object graph, PairTable<TVertex, TWeight, TDistance> table, TDistance[] potentials, int threadCount, Workspace workspace) =>
        throw NotGenerated(graph);
}
