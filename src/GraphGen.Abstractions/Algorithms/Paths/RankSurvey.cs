namespace GraphGen.Runtime;

/// <summary>
/// Ranks what some vertices reach, so that edges lead to later ranks as far as cycles allow. It hands out vertices and is told their
/// edges, so it serves any graph in either direction, and costs only what it meets.
/// </summary>
internal sealed class RankSurvey
{
    private const int Unranked = int.MaxValue;

    /// <summary>The vertices in the order in which they were met. Edges name them by their place here.</summary>
    private readonly GrowingList<Member> members = new();
    private readonly GrowingList<int> targets = new();
    private readonly GrowingList<int> ready = new();

    /// <summary>Never cleared: an entry counts only if the member at that place names the vertex.</summary>
    private int[] placeOf = [];
    private int listedCount;
    private long workLimit;

    public void Start(ReadOnlySpan<int> roots, long mostWork)
    {
        members.Clear();
        targets.Clear();
        (listedCount, workLimit) = (0, Math.Min(mostWork, Arrays.MaxLength / 2));
        foreach (var root in roots)
        {
            Meet(root);
        }
    }

    /// <summary>Gets the next vertex whose edges are wanted.</summary>
    public bool TryTake(out int vertex)
    {
        var hasNext = listedCount < members.Count && (long)listedCount + targets.Count < workLimit;
        vertex = hasNext ? members.Items[listedCount].Vertex : -1;
        if (hasNext)
        {
            members.Items[listedCount++].FirstEdge = targets.Count;
        }

        return hasNext;
    }

    public void AddEdgeTo(int target)
    {
        var place = Meet(target);
        targets.Add(place);
        members.Items[place].UnrankedSources++;
        members.Items[listedCount - 1].Degree++;
    }

    /// <summary>Kahn's method. Where a cycle leaves no vertex ready, the one that was met first goes next.</summary>
    public void Rank()
    {
        var all = members.AsSpan();
        ready.Clear();
        for (var place = 0; place < all.Length; place++)
        {
            if (all[place].UnrankedSources == 0)
            {
                Release(place);
            }
        }

        for (int rank = 0, firstUnranked = 0; rank < all.Length; rank++)
        {
            for (; rank == ready.Count; firstUnranked++)
            {
                Release(firstUnranked);
            }

            var member = all[ready.Items[rank]];
            foreach (var target in targets.AsSpan().Slice(member.FirstEdge, member.Degree))
            {
                if (--all[target].UnrankedSources == 0)
                {
                    Release(target);
                }
            }
        }
    }

    /// <summary>A vertex that the survey did not get to comes after all that it did.</summary>
    public int RankOf(int vertex) => Find(vertex) is >= 0 and var place ? members.Items[place].Rank : Unranked;

    private void Release(int place)
    {
        if (members.Items[place].Rank == Unranked)
        {
            members.Items[place].Rank = ready.Count;
            ready.Add(place);
        }
    }

    private int Find(int vertex)
    {
        var place = vertex < placeOf.Length ? placeOf[vertex] : -1;
        return (uint)place < (uint)members.Count && members.Items[place].Vertex == vertex ? place : -1;
    }

    private int Meet(int vertex)
    {
        if (Find(vertex) is >= 0 and var place)
        {
            return place;
        }

        Arrays.Grow(ref placeOf, vertex + 1);
        members.Add(new() { Vertex = vertex, Rank = Unranked });
        return placeOf[vertex] = members.Count - 1;
    }

    private struct Member
    {
        public int Vertex;
        public int FirstEdge;
        public int Degree;
        public int UnrankedSources;
        public int Rank;
    }
}
