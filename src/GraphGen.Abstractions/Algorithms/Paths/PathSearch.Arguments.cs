namespace GraphGen.Runtime;

// What the caller asks for: sources, a target and a limit.
public sealed partial class PathSearch<TVertex, TWeight, TDistance>
{
    public void AddSource(TVertex source) => Add(Vertices.Admit(source, IsBackward ? "target" : nameof(source)));

    public void AddSources(TVertex[] sources) =>
        AddSources(new ReadOnlySpan<TVertex>(sources ?? throw new ArgumentNullException(nameof(sources))));

    public void AddSources(ReadOnlySpan<TVertex> sources)
    {
        foreach (var source in sources)
        {
            Add(Vertices.Admit(source, nameof(sources)));
        }
    }

    public void AddSources(IEnumerable<TVertex> sources) => AddSources(sources, nameof(sources));

    public void AddSourceList<TList>(TList sources)
        where TList : struct, IList<TVertex>
    {
        for (var i = 0; i < sources.Count; i++)
        {
            Add(Vertices.Admit(sources[i], nameof(sources)));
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

    /// <returns>False if the target is off the map of a grid, where there is nothing to search for.</returns>
    public bool TrySetTarget(TVertex target) => (Target = Vertices.AdmitTarget(target, nameof(target))) >= 0;

    /// <summary>Whether the graph knows that the target cannot be reached.</summary>
    public bool IsCutOff() => Target >= 0 && Quest is null && Vertices.AreKnownApart(Seen[0], Target);

    public void SetLimit(TDistance maxDistance)
    {
        if (Conversions.IsNaN(maxDistance) || Scale.Less(maxDistance, Scale.Zero))
        {
            var message = $"No path is within {Describe.Value(maxDistance)}, not even the empty one.";
            throw new ArgumentOutOfRangeException(nameof(maxDistance), message);
        }

        Limit = maxDistance;
    }

    internal void AddSources(IEnumerable<TVertex> sources, string parameter)
    {
        foreach (var source in new ArgumentList<TVertex>(sources, parameter))
        {
            Add(Vertices.Admit(source, parameter));
        }
    }
}
