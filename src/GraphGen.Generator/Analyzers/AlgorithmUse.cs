using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Analyzers;

/// <summary>A generated method or a query, used on a graph whose class is known and can answer it.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Graph">The graph class.</param>
/// <param name="Weight">The type of a weight, where that is known.</param>
internal sealed record AlgorithmUse(string Name, CalledGraph Graph, ITypeSymbol? Weight)
{
    private static readonly AlgorithmSpec[] BestFirst = [AlgorithmSpecs.Dijkstra, AlgorithmSpecs.AStar];

    private static readonly AlgorithmSpec[] Weighted =
    [
        .. BestFirst, AlgorithmSpecs.BellmanFord, AlgorithmSpecs.FindNegativeCycle,
        AlgorithmSpecs.FloydWarshall, AlgorithmSpecs.Johnson, AlgorithmSpecs.Kruskal, AlgorithmSpecs.Prim,
    ];

    /// <summary>Null for a query.</summary>
    public AlgorithmMethod? Generated { get; private init; }

    /// <summary>Whether its answer depends on the graph's own weights, and not on a visitor's.</summary>
    public bool ReadsWeights { get; private init; }

    public bool RefusesNegativeEdges { get; private init; }

    /// <summary>Returns null for any other call or method group.</summary>
    public static AlgorithmUse? Of(IOperation use)
    {
        var target = BoundUse.MethodOf(use);
        if (AlgorithmMethod.Of(target) is { } method)
        {
            var visitorWeighs = method.Visitor is { } visitor && GraphScope.AllMembers(visitor, nameof(Hook.WeightOf)).Any();
            return new(target.Name, method.Graph, method.Weight)
            {
                Generated = method,
                ReadsWeights = Weighted.Contains(method.Algorithm) && !visitorWeighs,
                RefusesNegativeEdges = BestFirst.Contains(method.Algorithm),
            };
        }

        if (QueryMethod.Of(target) is not { } query || BoundUse.GraphOfQuery(use) is not { } graph || query.RefusalBy(graph) is not null)
        {
            return null;
        }

        var algorithms = query.AlgorithmsOn(graph);
        return new(target.Name, graph, CalledGraph.ContractOf(graph.Type)?.TypeArguments[1])
        {
            ReadsWeights = query.ReadsWeights || algorithms.Intersect(Weighted).Any(),
            RefusesNegativeEdges = query.RefusesNegativeEdges || algorithms.Intersect(BestFirst).Any(),
        };
    }
}
