using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A flow that meets every supply at the least cost, if there is one.</summary>
internal sealed class CheapestFlow<TVertex, TWeight, TTotal>
{
    public EdgeFlows<TVertex, TWeight, long> Flows { get; } = new();

    public bool IsFeasible { get; private set; }

    public TTotal TotalCost { get; private set; } = default!;

    public CostMethod Method { get; set; }

    /// <summary>Solves a problem on the edges that <see cref="Flows"/> has read.</summary>
    public void Find(CostProblem<TWeight> problem, Workspace workspace, CancellationToken token)
    {
        // Prices are the longest numbers that either method makes of costs. The simplex method doubles the sum of all flows twice.
        var priceLength = CostScaling<Whole64>.PriceLength(problem.Unit.BitLength, Flows.Table.VertexCount);
        IsFeasible = Math.Max(priceLength, problem.FlowLength + 2) switch
        {
            <= Whole64.Width => workspace.Get<CostFlowSolver<Whole64>>().Solve(problem, Flows, Method, token),
            <= Whole128.Width => workspace.Get<CostFlowSolver<Whole128>>().Solve(problem, Flows, Method, token),
            _ => workspace.Get<CostFlowSolver<WholeBig>>().Solve(problem, Flows, Method, token),
        };
        if (IsFeasible)
        {
            var isShort = problem.Unit.BitLength + problem.FlowLength <= Whole128.Width;
            TotalCost = isShort ? Total<Whole128>(problem.Unit) : Total<WholeBig>(problem.Unit);
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private TTotal Total<T>(FixedPoint<TWeight> unit)
        where T : struct, IWhole<T>
    {
        var total = default(T);
        var edges = Flows.Table.Edges;
        for (var number = 0; number < edges.Length; number++)
        {
            if (Flows.AmountOn(number) is > 0 and var amount)
            {
                total = total.Plus(unit.ToWhole<T>(edges[number].Weight).Times(amount));
            }
        }

        return unit.ToTotal<T, TTotal>(total, "The total cost of the flow");
    }
}
