using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A maximum flow and the minimum cut that proves it.</summary>
internal sealed class FlowAndCut<TVertex, TWeight, TTotal>
{
    private bool[] isOnSourceSide = [];

    public EdgeFlows<TVertex, TWeight, TTotal> Flows { get; } = new();

    public EdgeItems<TVertex, TWeight> Cut { get; } = new();

    public TTotal Value { get; private set; } = default!;

    public bool IsOnSourceSide(TVertex vertex) =>
        Flows.Table.Vertices.Find(vertex) is var index && (uint)index < (uint)Flows.Table.VertexCount && isOnSourceSide[index];

    public Part SourceSideToPart()
    {
        var indices = Enumerable.Range(0, Flows.Table.VertexCount).Where(index => isOnSourceSide[index]).ToArray();
        return Part.List(indices.Length, place => Flows.Table.Vertices.VertexAt(indices[place]));
    }

    /// <summary>Solves the problem on the edges that <see cref="Flows"/> has read.</summary>
    public void Find(int source, int sink, Workspace workspace, CancellationToken token)
    {
        var problem = new FlowProblem<TVertex, TWeight>(Flows.Table, source, sink);
        Arrays.Ensure(ref isOnSourceSide, Flows.Table.VertexCount);
        Value = problem.BitLength switch
        {
            <= Whole64.Width => workspace.Get<MaximumFlowSolver<Whole64>>().Solve(problem, Flows, isOnSourceSide, token),
            <= Whole128.Width => workspace.Get<MaximumFlowSolver<Whole128>>().Solve(problem, Flows, isOnSourceSide, token),
            _ => workspace.Get<MaximumFlowSolver<WholeBig>>().Solve(problem, Flows, isOnSourceSide, token),
        };
        ListCut(Flows.Table);
    }

    [MethodImpl(Jit.HotLoop)]
    private void ListCut(EdgeTable<TVertex, TWeight> table)
    {
        Cut.Reset(table.Vertices);
        var edges = table.Edges;
        for (var number = 0; number < edges.Length; number++)
        {
            var leaves = isOnSourceSide[edges[number].Source];
            if (leaves != isOnSourceSide[edges[number].Target] && (leaves || !table.IsDirected))
            {
                Cut.List.Add(leaves ? edges[number] : table.Backward(number));
            }
        }
    }
}
