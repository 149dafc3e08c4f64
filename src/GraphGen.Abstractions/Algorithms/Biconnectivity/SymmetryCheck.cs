namespace GraphGen.Runtime;

/// <summary>For a graph that calls itself undirected. An edge that only one end lists would give wrong blocks in silence.</summary>
internal sealed class SymmetryCheck
{
    private int[] surplus = [];

    public void RefuseOneSidedEdges<TVertex>(Rows rows, Rows inRows, VertexMap<TVertex> vertices)
    {
        Arrays.Ensure(ref surplus, rows.VertexCount);
        Array.Clear(surplus, 0, rows.VertexCount);
        for (var u = 0; u < rows.VertexCount; u++)
        {
            foreach (var v in rows.TargetsOf(u))
            {
                surplus[v]++;
            }

            foreach (var v in inRows.TargetsOf(u))
            {
                surplus[v]--;
            }

            RefuseSurplus(u, rows.TargetsOf(u), vertices);
            RefuseSurplus(u, inRows.TargetsOf(u), vertices);
        }
    }

    private void RefuseSurplus<TVertex>(int u, ReadOnlySpan<int> neighbours, VertexMap<TVertex> vertices)
    {
        const string Rule = "An undirected graph lists each edge from both ends.";
        foreach (var v in neighbours)
        {
            if (surplus[v] != 0)
            {
                var (more, fewer) = surplus[v] > 0 ? (u, v) : (v, u);
                var (from, to) = (Describe.Value(vertices.VertexAt(more)), Describe.Value(vertices.VertexAt(fewer)));
                throw new InvalidOperationException($"OutEdges({from}) lists an edge to {to} that OutEdges({to}) lacks. {Rule}");
            }
        }
    }
}
