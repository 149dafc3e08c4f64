using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The steps of an assignment: check the costs, find the sides and a largest matching, then make it cheapest.</summary>
internal static class Assignment
{
    /// <summary>Fills in the pairs, and returns their total weight.</summary>
    public static TTotal Find<TVertex, TWeight, TDistance, TTotal>(
        GraphView<TVertex, TWeight, TDistance> view, MatchedPairs<TVertex, TWeight> pairs, CallScope call, CancellationToken token)
    {
        var (vertices, workspace) = (view.AllVertices(call), call.Workspace);
        var rows = view.Rows(vertices, workspace);
        var unit = Measure(rows, vertices, out var hasInfinite);
        var neighbours = NeighbourLists.Of(view, rows, workspace, omitsInfinite: hasInfinite);
        var sides = workspace.Get<TwoColouring>();
        sides.Find(neighbours, workspace, token);
        if (sides.OddCycle.Count > 0)
        {
            throw NotBipartite(sides.OddCycle, vertices);
        }

        var largest = workspace.Get<BlossomSearch>();
        largest.Run(neighbours, token);
        var (mates, total) = AssignmentSearch<Whole64>.DistanceLength(unit.BitLength, rows.VertexCount) switch
        {
            <= Whole64.Width => workspace.Get<AssignmentSearch<Whole64>>().Run<TWeight, TTotal>(rows, unit, largest, sides, token),
            <= Whole128.Width => workspace.Get<AssignmentSearch<Whole128>>().Run<TWeight, TTotal>(rows, unit, largest, sides, token),
            _ => workspace.Get<AssignmentSearch<WholeBig>>().Run<TWeight, TTotal>(rows, unit, largest, sides, token),
        };
        pairs.Fill(vertices, rows, mates, takesLightest: true);
        return total;
    }

    [MethodImpl(Jit.HotLoop)]
    private static FixedPoint<TWeight> Measure<TVertex, TWeight>(Rows<TWeight> rows, VertexMap<TVertex> vertices, out bool hasInfinite)
    {
        var unit = default(FixedPoint<TWeight>);
        hasInfinite = false;
        for (var source = 0; source < rows.VertexCount; source++)
        {
            for (int arc = rows.Offsets[source], end = rows.Offsets[source + 1]; arc < end; arc++)
            {
                if (EdgeCosts.IsPayable(rows.WeightOf(arc), source, rows.Targets[arc], vertices))
                {
                    unit.Include(rows.WeightOf(arc));
                }
                else
                {
                    hasInfinite = true;
                }
            }
        }

        return unit;
    }

    private static CycleException NotBipartite<TVertex>(GrowingList<int> cycle, VertexMap<TVertex> vertices)
    {
        var spelled = Describe.Cycle(cycle.Items.Take(cycle.Count).Select(vertices.VertexAt).ToList());
        return new($"An assignment needs a bipartite graph, but with direction ignored this one has the odd cycle {spelled}. "
            + "Give the two sides different vertices, or call MaximumMatching, which ignores weights.");
    }
}
