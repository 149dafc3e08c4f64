namespace GraphGen.Runtime;

public abstract partial class GraphDriver<TVertex, TWeight, TDistance>
{
    public virtual void Kruskal(object graph, GrowingForest<TVertex, TWeight> forest, Workspace workspace) => throw NotGenerated(graph);

    public virtual void Prim(object graph, GrowingForest<TVertex, TWeight> forest, Workspace workspace) => throw NotGenerated(graph);
}
