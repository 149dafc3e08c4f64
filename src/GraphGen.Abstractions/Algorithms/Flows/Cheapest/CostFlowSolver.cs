using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Puts a problem to the method that suits it, and reads the flow on each edge back.</summary>
internal sealed class CostFlowSolver<T>
    where T : struct, IWhole<T>
{
    /// <summary>Pivots grow both dearer and more numerous with the tree, so beyond this many vertices scaling takes over.</summary>
    private const int MostSimplexVertices = 1 << 17;

    /// <summary>Each negative arc that ends up full takes a pivot of its own, whereas scaling fills them all in one pass.</summary>
    private const int MostNegativeArcsPerVertex = 4;

    /// <summary>The simplex method has no polynomial bound, so after this many steps for each arc and vertex it gives up.</summary>
    private const int SimplexPatience = 4000;

    private readonly CostNetwork<T> network = new();
    private readonly NetworkSimplex<T> simplex = new();
    private readonly CostScaling<T> scaling = new();

    /// <summary>Returns whether the supplies can be met.</summary>
    public bool Solve<TVertex, TWeight>(
        CostProblem<TWeight> problem, EdgeFlows<TVertex, TWeight, long> flows, CostMethod method, CancellationToken token)
    {
        Build(problem, flows.Table);
        var suitsSimplex = network.VertexCount <= MostSimplexVertices
            && problem.NegativeCount <= MostNegativeArcsPerVertex * network.VertexCount;
        var workLimit = method == CostMethod.Simplex ? long.MaxValue : SimplexPatience * ((long)network.Arcs.Count + network.VertexCount);
        var triesSimplex = method == CostMethod.Auto ? suitsSimplex : method == CostMethod.Simplex;
        var isFeasible = (triesSimplex ? simplex.Solve(network, workLimit, token) : null) ?? scaling.Solve(network, token);
        if (isFeasible)
        {
            ReadFlows(problem, flows);
        }

        return isFeasible;
    }

    [MethodImpl(Jit.HotLoop)]
    private void Build<TVertex, TWeight>(CostProblem<TWeight> problem, EdgeTable<TVertex, TWeight> table)
    {
        (network.VertexCount, network.CostLength, network.FlowLength) = (table.VertexCount, problem.Unit.BitLength, problem.FlowLength);
        Arrays.Ensure(ref network.Supplies, table.VertexCount);
        for (var vertex = 0; vertex < table.VertexCount; vertex++)
        {
            network.Supplies[vertex] = Whole.Of<T>(problem.Supplies[vertex]);
        }

        network.Arcs.Clear().Reserve(table.Count);
        var edges = table.Edges;
        for (var number = 0; number < edges.Length; number++)
        {
            ref readonly var edge = ref edges[number];
            if (problem.Capacities[number] > 0 && edge.Source != edge.Target)
            {
                var (capacity, cost) = (Whole.Of<T>(problem.Capacities[number]), problem.Unit.ToWhole<T>(edge.Weight));
                network.Arcs.Add(new() { From = edge.Source, To = edge.Target, Capacity = capacity, Cost = cost });
                if (!table.IsDirected)
                {
                    network.Arcs.Add(new() { From = edge.Target, To = edge.Source, Capacity = capacity, Cost = cost });
                }
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void ReadFlows<TVertex, TWeight>(CostProblem<TWeight> problem, EdgeFlows<TVertex, TWeight, long> flows)
    {
        var edges = flows.Table.Edges;
        for (int number = 0, arc = 0; number < edges.Length; number++)
        {
            if (edges[number].Source == edges[number].Target)
            {
                flows.Set(number, WeightKind.IsNegative(edges[number].Weight) ? problem.Capacities[number] : 0, isBackward: false);
            }
            else if (problem.Capacities[number] > 0)
            {
                var flow = network.Arcs.Items[arc++].Flow.Low - (flows.Table.IsDirected ? 0 : network.Arcs.Items[arc++].Flow.Low);
                flows.Set(number, Math.Abs(flow), isBackward: flow < 0);
            }
        }
    }
}
