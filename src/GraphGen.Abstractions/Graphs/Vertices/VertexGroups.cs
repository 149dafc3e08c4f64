using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A number for each vertex (its component or its level), and the vertices that share each number.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VertexGroups<TVertex> : IItems<Sequence<TVertex>>
{
    public int[] Labels = [];

    private readonly GraphResult owner;
    private readonly VertexItems<TVertex> items = new();
    private int[] members = [];
    private int[] starts = [];
    private bool isGrouped;

    internal VertexGroups(GraphResult owner) => this.owner = owner;

    public VertexMap<TVertex> Vertices { get; private set; } = null!;

    /// <summary>The number of groups. The algorithm sets it, along with the labels.</summary>
    public int Count { get; set; }

    Sequence<TVertex> IItems<Sequence<TVertex>>.ItemAt(int position) => Members(position);

    internal VertexGroups<TVertex> Start(VertexMap<TVertex> vertices)
    {
        Arrays.Ensure(ref Labels, vertices.Count);
        Array.Clear(Labels, 0, vertices.Count);
        (Vertices, Count, isGrouped) = (vertices, 0, false);
        return this;
    }

    internal int GroupOf(TVertex vertex) => Labels[Vertices.IndexOf(vertex)];

    internal int FirstIndexIn(int group) => Grouped()[starts[group]];

    internal Sequence<TVertex> Members(int component)
    {
        if ((uint)component >= (uint)Count)
        {
            throw Errors.OutOfRange(nameof(component), component, Count);
        }

        return items.Over(owner, Vertices, Grouped(), starts[component], starts[component + 1] - starts[component]);
    }

    /// <summary>The vertices by group, then by index. Most callers only ask for labels, so the sort waits until it is needed.</summary>
    internal int[] Grouped()
    {
        if (!Volatile.Read(ref isGrouped))
        {
            lock (items)
            {
                if (!isGrouped)
                {
                    SortByLabel();
                    Volatile.Write(ref isGrouped, true);
                }
            }
        }

        return members;
    }

    [MethodImpl(Jit.HotLoop)]
    private void SortByLabel()
    {
        Arrays.Ensure(ref members, Vertices.Count);
        Arrays.Ensure(ref starts, Vertices.Count + 1);
        var labels = Labels.AsSpan(0, Vertices.Count);
        var ends = starts.AsSpan(0, Count + 1);
        ends.Clear();
        foreach (var label in labels)
        {
            ends[label]++;
        }

        for (var group = 1; group < ends.Length; group++)
        {
            ends[group] += ends[group - 1];
        }

        for (var vertex = labels.Length - 1; vertex >= 0; vertex--)
        {
            members[--ends[labels[vertex]]] = vertex;
        }
    }
}
