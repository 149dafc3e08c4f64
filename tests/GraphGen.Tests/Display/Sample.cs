using GraphGen.Queries;
using GraphGen.Runtime;

namespace GraphGen.Tests.Display;

/// <summary>A result in one state, with what it must print and serialize to. The JSON is in camel case, with ' for a quote.</summary>
internal sealed record Sample(string Name, Func<object> Make, string Text, string QuotedJson)
{
    private const string Cycle = "[{'source':1,'target':1,'weight':-1,'id':1}]";
    private const string NoTree = $"'wasStopped':false,'reached':null,'hasNegativeCycle':true,'negativeCycle':{Cycle},'paths':null";
    private const string NoCycle = "'hasNegativeCycle':false,'negativeCycle':[]";
    private const string NoRoute = "'distance':null,'vertices':[],'edges':[]";
    private const string NotFound = $"{{'found':false,'isPartial':false,'wasStopped':false,{NoRoute}}}";
    private const string AtSource = "{'found':true,'isPartial':true,'wasStopped':false,'distance':0,'vertices':[1],'edges':[]}";
    private const string OneStep = """
        {'found':true,'isPartial':false,'wasStopped':false,'distance':4,'vertices':[0,1],
        'edges':[{'source':0,'target':1,'weight':4,'id':0}]}
        """;

    private static readonly IntGraph Line = IntGraph.Of("0>1:4 1>2:3");
    private static readonly IntGraph Looped = IntGraph.Of("0>1:4 1>1:-1");
    private static readonly IntGraph Empty = IntGraph.Of("");

    public static IReadOnlyList<Sample> Answers { get; } =
        [.. Routes(), .. Searches(), .. Trees(), .. Tables(), .. Structures(), .. Lists(), .. FlowSamples.All()];

    public static IReadOnlyList<Sample> All { get; } = [.. Answers, .. WithoutAnswer()];

    public static TheoryData<string> Names => [.. All.Select(sample => sample.Name)];

    public string Json => QuotedJson.Replace('\'', '"').Replace("`", "'", StringComparison.Ordinal).ReplaceLineEndings("");

    public static Sample Named(string name) => All.Single(sample => sample.Name == name);

    private static Sample[] Routes() =>
    [
        new("route", () => Line.Dijkstra(0, 2), "Route: 0 -> 1 -> 2, distance 7", """
            {'found':true,'isPartial':false,'wasStopped':false,'distance':7,'vertices':[0,1,2],
            'edges':[{'source':0,'target':1,'weight':4,'id':0},{'source':1,'target':2,'weight':3,'id':1}]}
            """),
        new("route to itself", () => Line.Dijkstra(1, 1), "Route: 1, distance 0", """
            {'found':true,'isPartial':false,'wasStopped':false,'distance':0,'vertices':[1],'edges':[]}
            """),
        new("no route", () => Line.Dijkstra(2, 0), "Route: none found", NotFound),
        new("stopped route", () => Line.Dijkstra(0, 2, OnExamine.StopAt(1)), "Route: none found, stopped", $$"""
            {'found':false,'isPartial':false,'wasStopped':true,{{NoRoute}}}
            """),
        new("tuple route", () => TupleGraph.FromEdges(((0, 1), (2, 3), 0.5)).Dijkstra((0, 1), (2, 3)),
            "Route: (0, 1) -> (2, 3), distance 0.5", """
            {'found':true,'isPartial':false,'wasStopped':false,'distance':0.5,
            'vertices':[{'item1':0,'item2':1},{'item1':2,'item2':3}],
            'edges':[{'source':{'item1':0,'item2':1},'target':{'item1':2,'item2':3},'weight':0.5,'id':0}]}
            """),
    ];

    private static Sample[] Searches() =>
    [
        new("partial route", () => Line.AStarClosest(1, 0), "Route: 1, distance 0, partial", AtSource),
        new("begun search", () => Line.BeginRoute(1, 2), "RouteSearch: unfinished, 1, distance 0", $$"""
            {'isFinished':false,'route':{{AtSource}}}
            """),
        new("finished search", () => Finished(0, 1), "RouteSearch: finished, 0 -> 1, distance 4", $$"""
            {'isFinished':true,'route':{{OneStep}}}
            """),
        new("vain search", () => Finished(2, 0), "RouteSearch: finished, none found", $"{{'isFinished':true,'route':{NotFound}}}"),
        new("search without its route", WithoutItsRoute, "RouteSearch: finished, route reused", """
            {'isFinished':true,'route':{'error':'The route was passed as `reuse` to another call.'}}
            """),
        new("ties", () => IntGraph.Of("0>1:4 0>1:4").AllShortestRoutes(0, 1), "TiedRoutes: 2 routes through 2 vertices, distance 4", $$"""
            {'found':true,'distance':4,'count':'2','vertices':[0,1],'firstRoute':{{OneStep}}}
            """),
        new("no ties", () => Line.AllShortestRoutes(2, 0), "TiedRoutes: none found", """
            {'found':false,'distance':null,'count':'0','vertices':[],'firstRoute':null}
            """),
    ];

    private static Sample[] Trees() =>
    [
        new("tree", () => Line.Dijkstra(1), "PathTree: 2 vertices reached", $$"""
            {'wasStopped':false,'reached':[1,2],{{NoCycle}},
            'paths':[{'vertex':1,'distance':0,'predecessor':1},{'vertex':2,'distance':3,'predecessor':1}]}
            """),
        new("stopped tree", () => Line.Dijkstra(0, OnExamine.StopAt(0)), "PathTree: 1 vertex reached, stopped", $$"""
            {'wasStopped':true,'reached':[0],{{NoCycle}},'paths':[{'vertex':0,'distance':0,'predecessor':0}]}
            """),
        new("tree with a cycle", () => Looped.BellmanFord(0), "PathTree: a negative cycle of 1 edge", $"{{{NoTree}}}"),
        new("destination", () => Line.DijkstraTo(1), "DestinationTree: 2 vertices reached", $$"""
            {'wasStopped':false,'reached':[1,0],{{NoCycle}},
            'paths':[{'vertex':1,'distance':0,'next':1},{'vertex':0,'distance':4,'next':1}]}
            """),
        new("destination with a cycle", () => Looped.BellmanFordTo(1), "DestinationTree: a negative cycle of 1 edge", $"{{{NoTree}}}"),
        new("depth-first", () => Line.DepthFirstSearch(1), "DepthFirstForest: 2 vertices reached", """
            {'wasStopped':false,'preOrder':[1,2],'postOrder':[2,1],'visits':[
            {'vertex':1,'predecessor':1,'discoveryTime':1,'finishTime':4},{'vertex':2,'predecessor':1,'discoveryTime':2,'finishTime':3}]}
            """),
        new("stopped depth-first", () => Line.DepthFirstSearch(new StopOnDiscovering(0)), "DepthFirstForest: 1 vertex reached, stopped", """
            {'wasStopped':true,'preOrder':[0],'postOrder':[],'visits':[{'vertex':0,'predecessor':0,'discoveryTime':1,'finishTime':null}]}
            """),
        new("empty depth-first", () => Empty.DepthFirstSearch(), "DepthFirstForest: 0 vertices reached", """
            {'wasStopped':false,'preOrder':[],'postOrder':[],'visits':[]}
            """),
    ];

    private static Sample[] Tables() =>
    [
        new("pairs", () => Line.FloydWarshall(), "AllPairs: distances among 3 vertices", $$"""
            {{{NoCycle}},'vertices':[0,1,2],'distances':[[0,4,7],[null,0,3],[null,null,0]],
            'predecessors':[[0,0,1],[null,1,1],[null,null,2]]}
            """),
        new("pairs with a cycle", () => Looped.Johnson(), "AllPairs: a negative cycle of 1 edge", $$"""
            {'hasNegativeCycle':true,'negativeCycle':{{Cycle}},'vertices':[0,1],'distances':null,'predecessors':null}
            """),
        new("no pairs", () => Empty.FloydWarshall(), "AllPairs: distances among 0 vertices", $$"""
            {{{NoCycle}},'vertices':[],'distances':[],'predecessors':[]}
            """),
    ];

    private static Sample[] Structures() =>
    [
        new("components", () => IntGraph.Of("0>2").ConnectedComponents(), "Components: 3 vertices in 2 components", """
            {'count':2,'groups':[[0,2],[1]]}
            """),
        new("no components", () => Empty.ConnectedComponents(), "Components: 0 vertices in 0 components", "{'count':0,'groups':[]}"),
        new("strong", () => Looped.StronglyConnectedComponents(), "StrongComponents: 2 vertices in 2 components", """
            {'count':2,'condensation':[{'item1':0,'item2':1}],'groups':[[0],[1]],'isCyclic':[false,true]}
            """),
        new("no strong", () => Empty.Kosaraju(), "StrongComponents: 0 vertices in 0 components", """
            {'count':0,'condensation':[],'groups':[],'isCyclic':[]}
            """),
        new("order", () => IntGraph.Of("0>1 0>2").TopologicalSort(), "TopologicalOrder: [0, 1, 2] in 2 levels", """
            {'isAcyclic':true,'order':[0,1,2],'levels':[[0],[1,2]],'cycle':[]}
            """),
        new("no order", () => Looped.TopologicalSort(), "TopologicalOrder: none, because of the cycle 1 -> 1", """
            {'isAcyclic':false,'order':null,'levels':null,'cycle':[1]}
            """),
        new("empty order", () => Empty.TopologicalSort(), "TopologicalOrder: [] in 0 levels", """
            {'isAcyclic':true,'order':[],'levels':[],'cycle':[]}
            """),
        new("forest", () => UndirectedGraph.Of("0-2:5").Kruskal(), "SpanningForest: 1 edge in 2 trees, total weight 5", """
            {'wasStopped':false,'edges':[{'source':0,'target':2,'weight':5,'id':0}],'totalWeight':5,'treeCount':2}
            """),
        new("stopped forest", () => UndirectedGraph.Of("0-1:5").Kruskal(new StopAtWeight(5)),
            "SpanningForest: 0 edges in 2 trees, total weight 0, stopped", "{'wasStopped':true,'edges':[],'totalWeight':0,'treeCount':2}"),
    ];

    private static Sample[] Lists() =>
    [
        new("cycle", () => Looped.FindNegativeCycle(), "[1 -> 1 (-1)]", Cycle),
        new("no cycle", () => Line.FindNegativeCycle(), "[]", "[]"),
        new("sequence", () => Line.Dijkstra(0).PathTo(2), "[0, 1, 2]", "[0,1,2]"),
        new("default sequence", () => default(Sequence<int>), "[]", "[]"),
        new("infinite weight", () => DoubleGraph.Of("0>1:Infinity").Edges, "[0 -> 1 (Infinity)]", """
            [{'source':0,'target':1,'weight':'Infinity','id':0}]
            """),
    ];

    private static IEnumerable<Sample> WithoutAnswer()
    {
        const string Filling = "The result is still being filled. Read it after the call returns; a hook gets its values as parameters.";
        const string Threw = "The call that was refilling this result threw, so it holds no answer. It can be passed as `reuse` again.";
        const string Stale = "This sequence belongs to a result that has since been passed as `reuse`. "
            + "Call ToArray() before that to keep it.";
        foreach (var answer in Answers.Where(sample => sample.Make() is GraphResult).DistinctBy(sample => sample.Make().GetType().Name))
        {
            var name = answer.Make().GetType().Name.Split('`')[0];
            yield return new($"{name} refilling", () => Refilling(answer), $"{name}: being filled", $"{{'error':'{Filling}'}}");
            yield return new($"{name} failed", () => Failed(answer), $"{name}: no answer, as its call threw", $"{{'error':'{Threw}'}}");
        }

        yield return new("overflowed", Overflowed, "PathTree: no answer, as its call threw", $"{{'error':'{Threw}'}}");
        yield return new("stale sequence", () => StaleSequence(), "(a stale sequence)", $"{{'error':'{Stale}'}}");
    }

    private static GraphResult Refilling(Sample answer)
    {
        var result = (GraphResult)answer.Make();
        result.BeginFilling();
        return result;
    }

    private static GraphResult Failed(Sample answer)
    {
        var result = Refilling(answer);
        result.EndFilling();
        return result;
    }

    private static RouteSearch<int, int, int> Finished(int source, int target)
    {
        var search = Line.BeginRoute(source, target);
        Assert.True(search.Step(100));
        return search;
    }

    private static RouteSearch<int, int, int> WithoutItsRoute()
    {
        var search = Finished(0, 1);
        Line.Dijkstra(1, 2, reuse: search.Route);
        return search;
    }

    private static PathTree<int, int, int> Overflowed()
    {
        var tree = Line.Dijkstra(0);
        Assert.Throws<OverflowException>(() => IntGraph.Of("0>1:2000000000 1>2:2000000000").Dijkstra(0, reuse: tree));
        return tree;
    }

    private static Sequence<int> StaleSequence()
    {
        var tree = Line.Dijkstra(0);
        var reached = tree.Reached;
        Line.Dijkstra(1, reuse: tree);
        return reached;
    }
}
