using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>
/// The textbook's searches, firing hooks into a script. Where several vertices or edges are equally good,
/// they take the one that the search under test took, provided that it is one of the best.
/// </summary>
internal sealed class PlainSearches(PlainGraph graph, Script actual)
{
    private readonly Script script = actual.Again();

    public IReadOnlyList<HookEvent> Events => script.Events;

    public VertexColor[] Colors { get; } = new VertexColor[graph.Count];

    /// <summary>The distances that were final when the search ended.</summary>
    public BigInteger?[] Final { get; } = new BigInteger?[graph.Count];

    public List<int> PreOrder { get; } = [];

    public List<int> PostOrder { get; } = [];

    public Dictionary<int, (int Discovery, int Finish, int Parent)> Times { get; } = [];

    public List<Arc> Chosen { get; } = [];

    /// <summary>Whether some sum was too large for a vertex that has no distance.</summary>
    public bool Overflowed { get; private set; }

    private HookEvent? NextActual => actual.Events.ElementAtOrDefault(script.Events.Count);

    public PlainSearches BreadthFirst(IEnumerable<int> sources, int target = -1) => UntilStopped(() =>
    {
        var queue = new Queue<int>(sources.Distinct());
        queue.ToList().ForEach(source => (Final[source], Colors[source]) = (0, VertexColor.Gray));
        Initialize();
        queue.ToList().ForEach(source => Fire("DiscoverVertex", source, 0));
        while (!queue.Contains(target) && queue.TryDequeue(out var u))
        {
            var depth = Final[u]!.Value;
            foreach (var arc in (Fire("ExamineVertex", u, depth) ? graph.Rows[u] : []).Where(arc => Fire("ExamineEdge", arc, depth)))
            {
                if (Final[arc.To] is not null)
                {
                    Fire("NonTreeEdge", arc, depth);
                    continue;
                }

                (Final[arc.To], Colors[arc.To]) = (depth + 1, VertexColor.Gray);
                queue.Enqueue(arc.To);
                Fire("TreeEdge", arc, depth);
                Fire("DiscoverVertex", arc.To, depth + 1);
                if (arc.To == target)
                {
                    return;
                }
            }

            Finish(u, depth);
        }
    });

    public PlainSearches DepthFirst(IEnumerable<int> roots) => UntilStopped(() =>
    {
        var clock = 0;
        void Visit(int u, Arc? treeEdge)
        {
            (Colors[u], Times[u]) = (VertexColor.Gray, (++clock, 0, treeEdge?.From ?? u));
            PreOrder.Add(u);
            var mirror = graph.Variant.IsDirected ? null : graph.Rows[u].FirstOrDefault(arc =>
                arc.To == treeEdge?.From && (graph.Variant.IsStored ? arc.Id == treeEdge.Id : arc.Weight == treeEdge.Weight));
            foreach (var arc in Fire("DiscoverVertex", u, clock) ? graph.Rows[u] : [])
            {
                if (arc == mirror || (!graph.Variant.IsDirected && Colors[arc.To] == VertexColor.Black) || !Fire("ExamineEdge", arc, clock))
                {
                    continue;
                }

                Fire(EdgeInto(Colors[arc.To]), arc, clock);
                if (Colors[arc.To] == VertexColor.White)
                {
                    Visit(arc.To, arc);
                }

                Fire("FinishEdge", arc, clock);
            }

            Times[u] = Times[u] with { Finish = ++clock };
            PostOrder.Add(u);
            Finish(u, clock);
        }

        Initialize();
        foreach (var root in roots.Where(root => Colors[root] == VertexColor.White))
        {
            Fire("StartVertex", root, clock);
            Visit(root, null);
        }
    });

    /// <summary>Dijkstra, or with estimates A*.</summary>
    public PlainSearches BestFirst(
        IEnumerable<int> sources, int target = -1, bool isBackward = false, BigInteger[]? estimates = null) => UntilStopped(() =>
    {
        var waiting = sources.Distinct().ToDictionary(source => source, _ => BigInteger.Zero);
        var known = new Dictionary<int, BigInteger>(waiting);
        var beyondRange = new HashSet<int>();
        known.Keys.ToList().ForEach(source => Colors[source] = VertexColor.Gray);
        Initialize();
        known.Keys.ToList().ForEach(source => Fire("DiscoverVertex", source, 0));
        while (waiting.Count > 0)
        {
            var u = TakeBest(waiting, vertex => Rank(waiting[vertex], estimates?[vertex] ?? 0));
            var reached = (Final[u] = known[u]).Value;
            var scans = Fire("ExamineVertex", u, reached);
            if (u == target)
            {
                return;
            }

            foreach (var arc in (!scans ? [] : isBackward ? graph.Into(u) : graph.Rows[u]).Where(arc => Fire("ExamineEdge", arc, reached)))
            {
                var (v, sum) = (isBackward ? arc.From : arc.To, reached + arc.Weight);
                if (sum > graph.Variant.LargestDistance || (known.TryGetValue(v, out var old) && old <= sum))
                {
                    beyondRange.Add(v);
                    Fire("EdgeNotRelaxed", arc, reached);
                    continue;
                }

                waiting[v] = known[v] = sum;
                Relaxed(arc, v, reached, sum);
            }

            Finish(u, reached);
        }

        Overflowed = !beyondRange.All(known.ContainsKey);
    });

    public PlainSearches Prim() => UntilStopped(() =>
    {
        var waiting = new Dictionary<int, BigInteger>();
        var lightest = new Dictionary<int, Arc>();
        Initialize();
        foreach (var root in graph.Vertices.Where(root => Colors[root] == VertexColor.White))
        {
            (waiting[root], Colors[root]) = (0, VertexColor.Gray);
            Fire("DiscoverVertex", root, 0);
            while (waiting.Count > 0)
            {
                var u = TakeBest(waiting, vertex => (waiting[vertex], 0));
                var key = (Final[u] = u == root ? 0 : lightest[u].Weight).Value;
                Chosen.AddRange(u == root ? [] : [lightest[u]]);
                var entering = graph.Variant.IsDirected ? graph.Into(u, isCopied: true).Where(arc => arc.From != u) : [];
                var incident = graph.Rows[u].Concat(entering.Select(arc => arc.Reversed));
                foreach (var arc in (Fire("ExamineVertex", u, key) ? incident : []).Where(arc => Fire("ExamineEdge", arc, key)))
                {
                    if (Final[arc.To] is not null || (waiting.TryGetValue(arc.To, out var old) && old <= arc.Weight))
                    {
                        Fire("EdgeNotRelaxed", arc, key);
                        continue;
                    }

                    (waiting[arc.To], lightest[arc.To]) = (arc.Weight, arc);
                    Relaxed(arc, arc.To, key, arc.Weight);
                }

                Finish(u, key);
            }
        }
    });

    public PlainSearches Kruskal() => UntilStopped(() =>
    {
        var eachEdgeOnce = graph.Arcs.Where(arc => graph.Variant.IsDirected || arc.From <= arc.To);
        var left = (graph.Variant.IsStored ? graph.Edges : eachEdgeOnce).ToList();
        var treeOf = graph.Vertices.ToArray();
        while (left.Count > 0)
        {
            var best = left.Where(arc => arc.Weight == left.Min(other => other.Weight)).ToList();
            var arc = best.Find(arc => NextActual == new HookEvent("ExamineEdge", arc.From, arc.To, $"{arc.Weight},{arc.Id}")) ?? best[0];
            left.Remove(arc);
            if (Fire("ExamineEdge", arc))
            {
                var joins = treeOf[arc.From] != treeOf[arc.To];
                treeOf = [.. treeOf.Select(tree => tree == treeOf[arc.From] ? treeOf[arc.To] : tree)];
                Chosen.AddRange(joins ? [arc] : []);
                Fire(joins ? "TreeEdge" : "NonTreeEdge", arc);
            }
        }
    });

    /// <summary>Ties go to the longer distance, except among ranks that are too large to tell apart.</summary>
    private (BigInteger, BigInteger) Rank(BigInteger distance, BigInteger estimate)
    {
        var (rank, largest) = (distance + estimate, graph.Variant.LargestDistance);
        return rank <= largest ? (rank, -distance) : (largest + 1, distance);
    }

    private static string EdgeInto(VertexColor color) => color switch
    {
        VertexColor.White => "TreeEdge",
        VertexColor.Gray => "BackEdge",
        _ => "ForwardOrCrossEdge",
    };

    private int TakeBest(Dictionary<int, BigInteger> waiting, Func<int, (BigInteger, BigInteger)> key)
    {
        var best = waiting.Keys.Where(vertex => key(vertex) == waiting.Keys.Min(key)).ToList();
        var taken = best.Contains(NextActual?.From ?? -1) ? NextActual!.From : best[0];
        waiting.Remove(taken);
        return taken;
    }

    private void Relaxed(Arc arc, int improved, BigInteger distance, BigInteger newDistance)
    {
        var isNew = Colors[improved] == VertexColor.White;
        Colors[improved] = VertexColor.Gray;
        Fire("EdgeRelaxed", arc, distance, newDistance);
        if (isNew)
        {
            Fire("DiscoverVertex", improved, newDistance);
        }
    }

    private void Initialize() => graph.Vertices.ToList().ForEach(vertex => Answer(script.Record("InitializeVertex", vertex, -1, [])));

    private void Finish(int vertex, BigInteger value)
    {
        Colors[vertex] = VertexColor.Black;
        Fire("FinishVertex", vertex, value);
    }

    /// <returns>False if the hook said to skip.</returns>
    private bool Fire(string hook, int vertex, BigInteger value) => Answer(script.Record(hook, vertex, -1, [value]));

    private bool Fire(string hook, Arc arc, params BigInteger[] values) =>
        Answer(script.Record(hook, arc.From, arc.To, [arc.Weight, arc.Id, .. values.Cast<object>()]));

    private static bool Answer(VisitAction action) =>
        action == VisitAction.Stop ? throw new OperationCanceledException() : action != VisitAction.Skip;

    private PlainSearches UntilStopped(Action search)
    {
        try
        {
            search();
        }
        catch (OperationCanceledException)
        {
        }

        return this;
    }
}
