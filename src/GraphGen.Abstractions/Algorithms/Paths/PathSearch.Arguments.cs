namespace GraphGen.Runtime;

// What the caller asks for: sources, a target and a limit.
public sealed partial class PathSearch<TVertex, TWeight, TDistance>
{
    public void AddSource(TVertex source) => Add(Vertices.Admit(source, IsBackward ? "target" : nameof(source)));

    public void AddSources(TVertex[] sources) => AddSources(new ReadOnlySpan<TVertex>(sources ?? throw new ArgumentNullException(nameof(sources))));

    public void AddSources(ReadOnlySpan<TVertex> sources)
    {
        foreach (var source in sources)
        {
            Add(Vertices.Admit(source, nameof(sources)));
        }
    }

    public void AddSources(IEnumerable<TVertex> sources)
    {
        // The usual collections are walked without the interface, whose enumerator would be boxed.
        if (sources is HashSet<TVertex> set)
        {
            foreach (var source in set)
            {
                Add(Vertices.Admit(source, nameof(sources)));
            }

            return;
        }

        if (sources is IReadOnlyList<TVertex> list)
        {
            for (var i = 0; i < list.Count; i++)
            {
                Add(Vertices.Admit(list[i], nameof(sources)));
            }

            return;
        }

        foreach (var source in sources ?? throw new ArgumentNullException(nameof(sources)))
        {
            Add(Vertices.Admit(source, nameof(sources)));
        }
    }

    public void AddEveryVertex()
    {
        for (var index = 0; index < Vertices.Count; index++)
        {
            Add(index);
        }
    }

    /// <summary>Adds a source by its index.</summary>
    public void Add(int source)
    {
        // Loops rely on the first source being listed, whatever an algebra says of it.
        if (SeenCount == 0 || !Scale.IsFinite(Distances[source]))
        {
            Distances[source] = Scale.Zero;
            Seen[SeenCount++] = source;
        }
    }

    public void SetTarget(TVertex target) => Target = Vertices.Admit(target, nameof(target));

    public void SetLimit(TDistance maxDistance)
    {
        var isNaN = (typeof(TDistance) == typeof(double) || typeof(TDistance) == typeof(float)) && !Scale.IsFinite(maxDistance) && !Scale.Less(Scale.Zero, maxDistance);
        if (isNaN || Scale.Less(maxDistance, Scale.Zero))
        {
            throw new ArgumentOutOfRangeException(nameof(maxDistance), $"No path is within {Describe.Value(maxDistance)}, not even the empty one.");
        }

        Limit = maxDistance;
    }
}
