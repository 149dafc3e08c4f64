namespace GraphGen.Runtime;

public abstract partial class GraphDriver<TVertex, TWeight, TDistance>
{
    public virtual void ConnectedComponents(object graph, VertexGroups<TVertex> components, Workspace workspace) =>
        throw NotGenerated(graph);

    public virtual void StronglyConnectedComponents(
        object graph, VertexGroups<TVertex> components, CrossingEdges crossings, Workspace workspace) => throw NotGenerated(graph);
}
