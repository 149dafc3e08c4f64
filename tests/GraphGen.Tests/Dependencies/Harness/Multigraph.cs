namespace GraphGen.Tests.Dependencies;

/// <summary>A graph as a list of edges, with answers by brute force. Unless a test sets weights, each is its edge's number.</summary>
internal sealed record Multigraph(int VertexCount, IReadOnlyList<(int Source, int Target, int Weight)> Edges)
{
    public IEnumerable<int> Vertices => Enumerable.Range(0, VertexCount);

    public static Multigraph Of(int vertexCount, IEnumerable<(int Source, int Target)> ends) =>
        new(vertexCount, [.. ends.Select((edge, number) => (edge.Source, edge.Target, number))]);

    /// <summary>Small graphs, from edgeless to dense, with self-loops, parallel edges and several components.</summary>
    public static IEnumerable<Multigraph> Samples(int mostVertices = 12, bool isAcyclic = false)
    {
        var random = new Random(mostVertices);
        for (var sample = 0; sample < 300; sample++)
        {
            var vertexCount = random.Next(1, mostVertices + 1);
            yield return Random(random, vertexCount, random.Next(3 * vertexCount + 1), random.Next(1, vertexCount + 1), isAcyclic);
        }
    }

    /// <summary>The ends of an edge lie within a span of each other, in a hidden order. A short span makes long paths.</summary>
    public static Multigraph Random(Random random, int vertexCount, int edgeCount, int span, bool isAcyclic)
    {
        var names = Enumerable.Range(0, vertexCount).ToArray();
        random.Shuffle(names);
        var ends =
            from source in Enumerable.Range(0, edgeCount).Select(_ => random.Next(vertexCount))
            let target = random.Next(Math.Max(source - span, 0), Math.Min(source + span + 1, vertexCount))
            where !isAcyclic || source != target
            select isAcyclic && source > target ? (names[target], names[source]) : (names[source], names[target]);
        return Of(vertexCount, ends);
    }

    public Multigraph Where(Func<(int Source, int Target, int Weight), bool> keeps) => this with { Edges = [.. Edges.Where(keeps)] };

    public Multigraph Without(int vertex) => Where(edge => edge.Source != vertex && edge.Target != vertex);

    public Multigraph Reversed() => this with { Edges = [.. Edges.Select(edge => (edge.Target, edge.Source, edge.Weight))] };

    public Multigraph BothWays() => this with { Edges = [.. Edges, .. Reversed().Edges.Where(edge => edge.Source != edge.Target)] };

    public Multigraph Weighted(int least, int most)
    {
        var random = new Random(Edges.Count);
        return this with { Edges = [.. Edges.Select(edge => (edge.Source, edge.Target, random.Next(least, most + 1)))] };
    }

    /// <summary>A function from sources to all that one edge or more lead to, which is quick enough to call for every vertex.</summary>
    public Func<IEnumerable<int>, HashSet<int>> Walker()
    {
        var targets = Edges.ToLookup(edge => edge.Source, edge => edge.Target);
        return sources =>
        {
            var found = new HashSet<int>();
            for (var waiting = new Stack<int>(sources); waiting.TryPop(out var vertex);)
            {
                foreach (var target in targets[vertex].Where(found.Add))
                {
                    waiting.Push(target);
                }
            }

            return found;
        };
    }

    public bool Reaches(int source, int target) => source == target || Walker()([source]).Contains(target);

    public bool HasCycleThrough(int vertex) => Walker()([vertex]).Contains(vertex);

    /// <summary>Every path from a vertex that repeats none, as its edges; the empty path too.</summary>
    public IEnumerable<(int End, (int Source, int Target, int Weight)[] Edges)> PathsFrom(int source)
    {
        var waiting = new Stack<(int End, (int Source, int Target, int Weight)[] Edges)>([(source, [])]);
        while (waiting.TryPop(out var path))
        {
            yield return path;
            foreach (var edge in Edges.Where(edge => edge.Source == path.End && edge.Target != source))
            {
                if (path.Edges.All(earlier => earlier.Target != edge.Target))
                {
                    waiting.Push((edge.Target, [.. path.Edges, edge]));
                }
            }
        }
    }

    public void AssertSpellsACycle(CycleException error)
    {
        var cycle = error.Message.Split("the cycle ")[1].Split('.')[0].Split(" -> ").Select(ArcList.Number).ToList();
        Assert.Equal(cycle[0], cycle[^1]);
        Assert.Distinct(cycle.Skip(1));
        Assert.All(cycle.Zip(cycle.Skip(1)), step => Assert.Contains(step, Edges.Select(edge => (edge.Source, edge.Target))));
    }

    public override string ToString() => $"{VertexCount} vertices: {string.Join(" ", Edges.Take(50))}";
}
