using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

// Rows straight from the array that FromEdges was given, without a builder's copy of it.
public sealed partial class Rows<TWeight>
{
    /// <returns>False if an edge is not valid, for the builder to say why.</returns>
    [MethodImpl(Jit.HotLoop)]
    internal bool TryFill((int Source, int Target, TWeight Weight)[] edges, bool mirrored)
    {
        var (allBits, largest) = (0, -1);
        for (var i = 0; i < edges.Length; i++)
        {
            ref var edge = ref edges[i];
            allBits |= edge.Source | edge.Target | (Conversions.IsNaN(edge.Weight) ? -1 : 0);
            largest = edge.Source > largest ? edge.Source : largest;
            largest = edge.Target > largest ? edge.Target : largest;
        }

        if (allBits < 0 || largest >= Arrays.MaxLength / 2 || edges.Length > Arrays.MaxLength / 2)
        {
            return false;
        }

        var ends = BeginCounting(largest + 1, weighted: true);
        for (var i = 0; i < edges.Length; i++)
        {
            ends[edges[i].Source]++;
            if (mirrored && edges[i].Source != edges[i].Target)
            {
                ends[edges[i].Target]++;
            }
        }

        EndCounting();
        var (targets, ids, weights) = (Targets, Ids, Weights);
        for (var id = edges.Length - 1; id >= 0; id--)
        {
            ref var edge = ref edges[id];
            var arc = --ends[edge.Source];
            (targets[arc], ids[arc], weights[arc]) = (edge.Target, id, edge.Weight);
            if (mirrored && edge.Source != edge.Target)
            {
                Place(--ends[edge.Target], edge.Source, edge.Weight, ~id);
            }
        }

        return true;
    }
}
