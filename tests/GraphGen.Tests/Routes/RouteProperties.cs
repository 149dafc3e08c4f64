using System.Numerics;
using GraphGen.Queries;

namespace GraphGen.Tests.Routes;

/// <summary>
/// Holds hierarchies and alternatives against plain searches, on one kind of graph. A weight is a small multiple of a unit.
/// Half the samples take a unit so large that 32 of them overflow a distance, if the kind has one.
/// </summary>
public abstract class RouteProperties<TVertex, TWeight, TDistance>(TWeight smallUnit, TWeight hugeUnit = default)
    where TVertex : notnull
    where TWeight : struct, INumber<TWeight>
    where TDistance : struct, INumber<TDistance>
{
    private const int SampleCount = 60;
    private const int OverflowingUnits = 32;

    private TWeight unit;

    private long Limit => unit == hugeUnit ? OverflowingUnits : long.MaxValue;

    [Fact]
    public void A_hierarchy_answers_as_Dijkstra_does()
    {
        foreach (var (graph, map, _) in Samples(Medium))
        {
            AssertAnswers(graph.ContractionHierarchy(), map);
        }
    }

    [Fact]
    public void A_hierarchy_with_a_core_answers_as_Dijkstra_does()
    {
        var mixedCount = 0;
        foreach (var (graph, map, random) in Samples(Medium))
        {
            var hierarchy = graph.HierarchyWithCore(mostPairs: random.Next(8));
            mixedCount += hierarchy.CoreVertexCount > 1 && hierarchy.CoreVertexCount < map.VertexCount ? 1 : 0;
            AssertAnswers(hierarchy, map);
        }

        Assert.InRange(mixedCount, SampleCount / 4, SampleCount);
    }

    [Fact]
    public void New_weights_answer_as_Dijkstra_does_and_leave_the_old_alone()
    {
        foreach (var (graph, map, random) in Samples(Medium))
        {
            var (old, salt) = (graph.ContractionHierarchy(), random.Next(1, 20));
            var renewed = old.WithWeights(edge => WeightOf(((edge.Id * salt) + UnitsOf(edge.Weight)) % 13));
            AssertAnswers(renewed, new(map.VertexCount, map.Arcs.Select(arc => arc with { Weight = ((arc.Id * salt) + arc.Weight) % 13 })));
            AssertAnswers(old, map);
        }
    }

    [Fact]
    public void A_loaded_hierarchy_is_the_one_that_was_saved()
    {
        foreach (var (graph, map, random) in Samples(Medium))
        {
            var (saved, isRenewed) = (graph.HierarchyWithCore(mostPairs: random.Next(20)), random.Next(2) == 0);
            var bytes = (isRenewed ? saved.WithWeights(edge => WeightOf(edge.Id % 7)) : saved).ToBytes();
            var loaded = graph.Load(bytes);
            AssertAnswers(loaded, isRenewed ? new(map.VertexCount, map.Arcs.Select(arc => arc with { Weight = arc.Id % 7 })) : map);
            Assert.Equal(bytes, loaded.ToBytes());
        }
    }

    [Fact]
    public void ShortestRoutes_lists_what_brute_force_finds_shortest_first()
    {
        var total = 0;
        foreach (var (graph, map, random) in Samples(Small).Concat(Samples(random => Maps.Town(random, side: 4, weightLimit: 6))))
        {
            var (source, target) = (random.Next(map.VertexCount), random.Next(map.VertexCount));
            var all = map.AllPaths(source, target).Take(2000).ToList();
            if (all.Count == 2000)
            {
                continue;
            }

            var (expected, listed) = (all.FindAll(path => LengthOf(path) < Limit), new List<PlainMap.Arc[]>());
            var failure = Record.Exception(() =>
                listed.AddRange(graph.ShortestRoutes(Name(source), Name(target)).Select(route => PathOf(route, map, source, target))));
            Assert.True(expected.Count < all.Count ? failure is OverflowException : failure is null, $"{failure}");
            Assert.Equal(expected.Select(LengthOf).Order(), listed.Select(LengthOf));
            Assert.Equal(expected.Select(Spell).Order(StringComparer.Ordinal), listed.Select(Spell).Order(StringComparer.Ordinal));
            total += listed.Count;
        }

        Assert.InRange(total, 10 * SampleCount, int.MaxValue);

        static string Spell(PlainMap.Arc[] path) => string.Join(" ", path.Select(arc => $"{arc.Target}#{arc.Id}"));
    }

    private protected abstract TVertex Name(int vertex);

    private protected abstract (IGraph<TVertex, TWeight, TDistance> Graph, PlainMap Map) Build(ArcList arcs);

    private protected TWeight WeightOf(int units) => TWeight.CreateChecked(units) * unit;

    private protected TGraph Fill<TGraph>(IGraphBuilder<TGraph, TVertex, TWeight> builder, ArcList arcs)
    {
        // Last to first, so that a hashed vertex's index is not its number.
        for (var vertex = arcs.VertexCount - 1; vertex >= 0; vertex--)
        {
            builder.AddVertex(Name(vertex));
        }

        foreach (var (source, target, weight) in arcs.Arcs)
        {
            builder.AddEdge(Name(source), Name(target), WeightOf(weight));
        }

        return builder.Build();
    }

    private static ArcList Small(Random random) => Maps.Tangle(random, mostVertices: 8, mostDegree: 4);

    private static ArcList Medium(Random random) => random.Next(2) == 0
        ? Maps.Tangle(random, mostVertices: 30, mostDegree: 4)
        : Maps.Town(random, random.Next(2, 9), random.Next(1, 20));

    private static long LengthOf(PlainMap.Arc[] path) => path.Sum(arc => arc.Weight);

    private int UnitsOf(TWeight weight) => int.CreateChecked(weight / unit);

    private Edge<TVertex, TWeight> EdgeOf(PlainMap.Arc arc) => new(Name(arc.Source), Name(arc.Target), WeightOf(arc.Weight), arc.Id);

    private TDistance DistanceOf(long units) => TDistance.CreateChecked(units) * TDistance.CreateChecked(unit);

    private IEnumerable<(IGraph<TVertex, TWeight, TDistance> Graph, PlainMap Map, Random Random)> Samples(Func<Random, ArcList> draw)
    {
        for (var seed = 0; seed < SampleCount; seed++)
        {
            var random = new Random(seed);
            unit = seed % 2 == 0 || TWeight.IsZero(hugeUnit) ? smallUnit : hugeUnit;
            var (graph, map) = Build(draw(random));
            yield return (graph, map, random);
        }
    }

    private void AssertAnswers(ContractionHierarchyResult<TVertex, TWeight, TDistance> hierarchy, PlainMap map)
    {
        var random = new Random(map.VertexCount + map.Arcs.Count());
        int[] vertices = [.. Enumerable.Range(0, map.VertexCount)];
        var (sources, targets) = (random.GetItems(vertices, random.Next(1, 9)), random.GetItems(vertices, random.Next(1, 9)));
        var expected = Array.ConvertAll(sources, map.DistancesFrom);
        var overflows = expected.Any(row => targets.Any(target => row[target] >= Limit));
        DistanceTableResult<TDistance>? table = null;
        var failure = Record.Exception(() => table = hierarchy.DistanceTable(sources.Select(Name), targets.Select(Name)));
        Assert.True(overflows ? failure is OverflowException : failure is null, $"{failure}");
        foreach (var (i, source) in sources.Index())
        {
            foreach (var (j, target) in targets.Index())
            {
                AssertPair(hierarchy, map, source, target, expected[i][target]);
                if (table is not null)
                {
                    TDistance? cell = table.IsReachable(i, j) ? table.Distance(i, j) : null;
                    Assert.Equal(expected[i][target] is { } units ? DistanceOf(units) : null, cell);
                }
            }
        }
    }

    private void AssertPair(ContractionHierarchyResult<TVertex, TWeight, TDistance> hierarchy, PlainMap map, int from, int to, long? units)
    {
        if (units >= Limit)
        {
            Assert.Throws<OverflowException>(() => hierarchy.Route(Name(from), Name(to)));
            Assert.Throws<OverflowException>(() => hierarchy.TryGetDistance(Name(from), Name(to), out _));
            return;
        }

        var route = hierarchy.Route(Name(from), Name(to));
        Assert.Equal(units, route.Found ? LengthOf(PathOf(route, map, from, to)) : null);
        Assert.Equal((route.Found, DistanceOf(units ?? 0)), (hierarchy.TryGetDistance(Name(from), Name(to), out var distance), distance));
    }

    /// <summary>Checks that a route is a path of the map's own edges without a loop, and has their length.</summary>
    private PlainMap.Arc[] PathOf(Route<TVertex, TWeight, TDistance> route, PlainMap map, int source, int target)
    {
        var (path, at) = (new List<PlainMap.Arc>(), source);
        foreach (var edge in route.Edges)
        {
            path.Add(map.RowOf(at).Single(arc => edge == EdgeOf(arc)));
            at = path[^1].Target;
        }

        Assert.Equal((target, DistanceOf(LengthOf([.. path]))), (at, route.Distance));
        Assert.True(route.Vertices.Distinct().SequenceEqual([Name(source), .. path.Select(arc => Name(arc.Target))]));
        return [.. path];
    }
}
