namespace GraphGen.Runtime;

/// <summary>The memory of one bit set, for a kernel's state class to keep between calls.</summary>
internal sealed class BitSetStore
{
    private ulong[] words = [];

    /// <summary>The set, emptied, with room for the given number of bits.</summary>
    public BitSet Empty(int count)
    {
        Arrays.Ensure(ref words, BitSet.WordsFor(count));
        Array.Clear(words, 0, BitSet.WordsFor(count));
        return new(words);
    }
}
