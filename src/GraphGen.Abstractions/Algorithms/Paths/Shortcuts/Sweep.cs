using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A set of vertices that hands them out in index order, round and round, so that their rows are read front to back.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Sweep(Workspace workspace, int vertexCount)
{
    private readonly BitSet waiting = workspace.Get<BitSetStore, Sweep>().Empty(vertexCount);
    private readonly int wordCount = BitSet.WordsFor(vertexCount);
    private int word = -1;

    /// <summary>The members of the current word that have been taken out, but not handed out yet.</summary>
    private ulong taken;

    /// <summary>How many times the sweep has come round.</summary>
    public int Rounds { get; private set; }

    [MethodImpl(Jit.Inline)]
    public readonly void Add(int vertex) => waiting.Add(vertex);

    [MethodImpl(Jit.Inline)]
    public bool TryTake(out int vertex)
    {
        var words = FastArray.Of(waiting.Words);
        for (var empty = 0; taken == 0; empty++)
        {
            if (empty == wordCount)
            {
                vertex = -1;
                return false;
            }

            if (++word == wordCount)
            {
                (word, Rounds) = (0, Rounds + 1);
            }

            (taken, words[word]) = (words[word], 0);
        }

        vertex = (word << 6) + Bits.Lowest(taken);
        taken &= taken - 1;
        return true;
    }
}
