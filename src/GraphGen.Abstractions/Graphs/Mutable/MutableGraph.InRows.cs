using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

// A directed graph's in-edges. Many programs never ask for them, and they would double the cost of building, so they are kept only
// from their first use on. A removal counts as one: until then they are in the order of their ids, whenever they are made.
public sealed partial class MutableGraph<TVertex, TWeight>
{
    private readonly ArcPool<TWeight> inPool = new();
    private PooledRow[] inRows = [];
    private volatile bool keepsInRows;

    /// <summary>The arcs that <see cref="RowInto"/> points into.</summary>
    public MutableArc<TWeight>[] InArcs
    {
        get
        {
            KeepInRows();
            return PoolInto.Arcs;
        }
    }

    private ArcPool<TWeight> PoolInto => isDirected ? inPool : pool;

    /// <summary>Valid once in-edges are kept.</summary>
    [MethodImpl(Jit.Inline)]
    internal ref PooledRow RowInto(int slot) => ref isDirected ? ref inRows[slot] : ref Slots.Slots[slot].Out;

    [MethodImpl(Jit.Inline)]
    private bool HasSecondArc(int source, int target) => isDirected ? keepsInRows : source != target;

    [MethodImpl(Jit.Inline)]
    private void KeepInRows()
    {
        if (isDirected && !keepsInRows)
        {
            MakeInRows();
        }
    }

    /// <summary>Gives a new vertex its row.</summary>
    private void GrowInRows()
    {
        if (keepsInRows && inRows.Length < Slots.Slots.Length)
        {
            Array.Resize(ref inRows, Slots.Slots.Length);
        }
    }

    /// <summary>Searches on several threads may get here together. They read nothing of this until it is complete.</summary>
    private void MakeInRows()
    {
        lock (inPool)
        {
            if (keepsInRows)
            {
                return;
            }

            inPool.Clear();
            inRows = new PooledRow[Slots.Slots.Length];
            for (var id = 0; id < edges.Count; id++)
            {
                ref var edge = ref edges.Slots[id];
                inPool.Reserve(ref inRows[edge.Target]);
                edge.PlaceAtTarget = inPool.Append(ref inRows[edge.Target], edge.Source, ~id, ArcAtSource(id).Weight);
            }

            keepsInRows = true;
        }
    }
}
