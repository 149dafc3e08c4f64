namespace GraphGen.Runtime;

/// <summary>A plain breadth-first walk without distances, for the rare call that has to find out what an overflow means.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Flood
{
    private readonly HashSet<int> known = [];
    private readonly Queue<int> waiting = new();

    public void Add(int vertex) => Add(vertex, visit: true);

    internal void Add(int vertex, bool visit)
    {
        if (known.Add(vertex) && visit)
        {
            waiting.Enqueue(vertex);
        }
    }

    public bool TryNext(out int vertex)
    {
        vertex = waiting.Count > 0 ? waiting.Dequeue() : -1;
        return vertex >= 0;
    }

    internal Flood Reset()
    {
        known.Clear();
        waiting.Clear();
        return this;
    }
}
