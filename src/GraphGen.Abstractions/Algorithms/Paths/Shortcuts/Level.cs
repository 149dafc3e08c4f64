using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A level of a breadth-first search, for the scans that find the next one as a set and so list it in index order.</summary>
internal readonly struct Level(Rows rows, BitSet seen, int[] queue, int[] distances, int[] parentArcs, int head, int tail, int nextDepth)
{
    /// <summary>The rows to scan: of in-edges, if the scan is bottom-up.</summary>
    public readonly Rows Rows = rows;
    public readonly BitSet Seen = seen;
    public readonly int[] Queue = queue;
    public readonly int[] ParentArcs = parentArcs;

    /// <summary>Where the level starts and ends in the queue.</summary>
    public readonly int Head = head, Tail = tail;

    /// <summary>Moves the vertices of some words out of a set, and into the queue from a given place on.</summary>
    /// <returns>The place after them.</returns>
    [MethodImpl(Jit.HotLoop)]
    public int Append(BitSet found, int firstWord, int wordLimit, int place)
    {
        var (listed, depths, depth) = (FastArray.Of(Queue), FastArray.Of(distances), nextDepth);
        for (var word = firstWord; word < wordLimit; word++)
        {
            var bits = found.Words[word];
            found.Words[word] = 0;
            Seen.Words[word] |= bits;
            for (; bits != 0; bits &= bits - 1)
            {
                var vertex = (word << 6) + Bits.Lowest(bits);
                listed[place++] = vertex;
                depths[vertex] = depth;
            }
        }

        return place;
    }
}
