using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms.DepthFirst;

/// <summary>The textbook's search, with its times and edge classes. A vertex is gray while its finish time is 0.</summary>
internal sealed class DepthFirstSearch : AlgorithmEmitter
{
    private static readonly Hook[] EdgeHooks = [Hook.ExamineEdge, Hook.TreeEdge, Hook.BackEdge, Hook.ForwardOrCrossEdge, Hook.FinishEdge];
    private static readonly HookValues Now = new(Time: "discoveredCount + finishedCount");

    public override AlgorithmSpec Spec => AlgorithmSpecs.DepthFirstSearch;

    public override IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) =>
        [new(Spec.Name, LoopName, Parameters(graph))];

    protected override (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form)
    {
        var start = form == CallForm.Whole ? "each unvisited vertex, in index order" : "one vertex";
        return ($"Searches depth first from {start}.", Generic("DepthFirstForest", graph.Vertex));
    }

    protected override string WriteCall(Emission emission, CallForm form)
    {
        var roots = form == CallForm.Whole ? "0, search.Vertices.Count" : "search.IndexOfSource(source), 1";
        emission.Code.Line($"var search = Start.Search(result, {emission.VertexMap(form)});");
        emission.Code.Line(emission.Run(LoopName, $"search, {roots}"));
        return "result";
    }

    protected override void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms)
    {
        using var loop = emission.OpenLoop(LoopName, string.Join(", ", Parameters(emission.Model)), "search.Vertices");
        var (code, graph, hooks) = loop;
        var discovered = graph.Vertices.Hold("discovered", "search.Discovered");
        var times = graph.Vertices.HoldByVertex("times", "search.Times");
        var preOrder = graph.Vertices.HoldByVertex("preOrder", "search.PreOrder");
        var postOrder = graph.Vertices.HoldByVertex("postOrder", "search.PostOrder");
        var classifiesOnce = !emission.Model.IsDirected && hooks.Has(EdgeHooks);
        code.Comment("The clock ticks at each discovery and each finish, so the time is the sum of these.");
        code.Line("int discoveredCount = 0, finishedCount = 0;");
        hooks.InitializeVertices();

        new DepthFirstWalk(code, graph)
        {
            IsNew = vertex => $"!{discovered}[{vertex}]",
            HidesTreeEdges = classifiesOnce,
            UpdatedOnLeaving = times,
            Enter = vertex =>
            {
                code.Line($"""
                    {discovered}.Add({vertex});
                    {preOrder}[discoveredCount++] = {vertex};
                    {times}[{vertex}] = new({Now.Time}, parent: u);
                    """);
                return hooks.FireSkippable(Hook.DiscoverVertex, vertex, Now, action: vertex == "u" ? "rootAction" : "action");
            },
            Examine = edge =>
            {
                if (classifiesOnce)
                {
                    code.Comment("A finished neighbour has already classified this edge, from its own end.");
                    code.If($"{discovered}[v] && {times}[v].Finish != 0", "continue;");
                }

                hooks.ExamineEdge(edge, Now);
            },
            Descend = edge => hooks.Fire(Hook.TreeEdge, edge, Now),
            Revisit = hooks.Has(Hook.BackEdge, Hook.ForwardOrCrossEdge, Hook.FinishEdge) ? edge => Classify(loop, edge, times) : null,
            Resume = hooks.Has(Hook.FinishEdge) ? edge => hooks.Fire(Hook.FinishEdge, edge, Now) : null,
            Leave = () =>
            {
                code.Line($"{postOrder}[finishedCount++] = u;");
                code.Line($"{times}[u].Finish = {Now.Time};");
                hooks.Fire(Hook.FinishVertex, "u", Now);
            },
        }.FromEachRoot("firstRoot", "firstRoot + rootCount", start: () => hooks.Fire(Hook.StartVertex, "u", Now));

        var wasStopped = hooks.EndOfLoop();
        code.Line($"search.End(discoveredCount, finishedCount, wasStopped: {wasStopped});");
    }

    private static string[] Parameters(GraphModel graph) => [$"TimedSearch<{graph.Vertex}> search", "int firstRoot", "int rootCount"];

    private static void Classify(Loop loop, EdgeNames edge, string times)
    {
        foreach (var (hook, test) in new[] { (Hook.BackEdge, "== 0"), (Hook.ForwardOrCrossEdge, "!= 0") })
        {
            if (loop.Hooks.Has(hook))
            {
                using (loop.Code.Block($"if ({times}[v].Finish {test})"))
                {
                    loop.Hooks.Fire(hook, edge, Now);
                }
            }
        }

        loop.Hooks.Fire(Hook.FinishEdge, edge, Now);
    }
}
