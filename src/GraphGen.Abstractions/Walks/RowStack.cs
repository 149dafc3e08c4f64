namespace GraphGen.Runtime;

/// <summary>The rows of the vertices on a depth-first path through a graph of the user's own, so that each row is read once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowStack<TWeight>
{
    private readonly GrowingList<IndexedEdge<TWeight>> arcs = new();

    /// <summary>The position after the last row. Lowering it drops the rows of finished vertices.</summary>
    public int End
    {
        get => arcs.Count;
        set => arcs.Count = value;
    }

    /// <summary>The list that the next row is appended to.</summary>
    public GrowingList<IndexedEdge<TWeight>> Arcs => arcs;

    public ref readonly IndexedEdge<TWeight> this[int position] => ref arcs.Items[position];

    public void Add(int source, int target, TWeight weight, int id) => arcs.Add(new(source, target, weight, id));

    /// <summary>
    /// Takes out of the last row the arc that is the tree edge seen from its other end. Among parallel edges that is
    /// one of the same weight; the others stay, as back edges.
    /// </summary>
    public void RemoveMirror(int rowStart, int treeArc)
    {
        var (parent, weight) = (this[treeArc].Source, this[treeArc].Weight);
        var mirror = -1;
        for (var position = End - 1; position >= rowStart; position--)
        {
            if (this[position].Target != parent)
            {
                continue;
            }

            var fitsAsWell = mirror < 0 || IsSame(this[position].Weight, weight) || !IsSame(this[mirror].Weight, weight);
            if (fitsAsWell)
            {
                mirror = position;
            }
        }

        if (mirror >= 0)
        {
            Array.Copy(arcs.Items, mirror + 1, arcs.Items, mirror, --End - mirror);
        }
    }

    private static bool IsSame(TWeight left, TWeight right) => EqualityComparer<TWeight>.Default.Equals(left, right);
}
