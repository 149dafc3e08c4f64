namespace GraphGen.Runtime;

/// <summary>
/// For each slot of a mutable graph, the index that the running call gave its vertex. Each call counts on from where the last one
/// stopped, so that older marks are out of its range and nothing has to be cleared.
/// </summary>
internal sealed class SlotMarks
{
    public int[] Marks = [];

    /// <summary>Above every mark so far. A slot that was never marked holds 0.</summary>
    public int Ceiling = 1;

    /// <returns>The mark for index 0.</returns>
    public int Begin(int slotCount)
    {
        // That leaves a billion marks for one call.
        if (Ceiling > int.MaxValue / 2)
        {
            Array.Clear(Marks, 0, Marks.Length);
            Ceiling = 1;
        }

        MakeRoom(slotCount);
        return Ceiling;
    }

    public void MakeRoom(int slotCount)
    {
        if (Marks.Length < slotCount)
        {
            Array.Resize(ref Marks, slotCount);
        }
    }
}
