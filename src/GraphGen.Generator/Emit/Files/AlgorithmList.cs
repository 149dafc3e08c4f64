using GraphGen.Generator.Emit.Algorithms;
using GraphGen.Generator.Emit.Algorithms.AllPairs;
using GraphGen.Generator.Emit.Algorithms.Components;
using GraphGen.Generator.Emit.Algorithms.DepthFirst;
using GraphGen.Generator.Emit.Algorithms.Forests;
using GraphGen.Generator.Emit.Algorithms.Ordering;
using GraphGen.Generator.Emit.Algorithms.Paths;

namespace GraphGen.Generator.Emit.Files;

internal static class AlgorithmList
{
    public static readonly IReadOnlyList<AlgorithmEmitter> Emitters =
    [
        new BreadthFirstSearch(),
        new DepthFirstSearch(),
        new StronglyConnectedComponents(),
        new Kosaraju(),
        new ConnectedComponents(),
        new TopologicalSort(),
        new Kruskal(),
        new Prim(),
        new Dijkstra(),
        new AStar(),
        new BellmanFord(),
        new FindNegativeCycle(),
        new FloydWarshall(),
        new Johnson(),
    ];
}
