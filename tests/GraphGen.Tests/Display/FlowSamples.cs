using GraphGen.Queries;

namespace GraphGen.Tests.Display;

internal static class FlowSamples
{
    private const string First = "{'source':0,'target':1,'weight':4,'id':0}";
    private const string Second = "{'source':1,'target':2,'weight':3,'id':1}";

    private static readonly IntGraph Line = IntGraph.Of("0>1:4 1>2:3");

    public static Sample[] All() =>
    [
        new("flow", () => UndirectedGraph.Of("1-0:4 1-2:3 2-3:1").MaximumFlow(0, 2), "MaximumFlowResult: value 3, a cut of 1 edge", $$"""
            {'value':3,'minimumCut':[{{Second}}],'sourceSide':[0,1],'flows':[{'edge':{{First}},'flow':3},{'edge':{{Second}},'flow':3}]}
            """),
        new("cheapest flow", () => Line.MinimumCostFlow(_ => 1, vertex => 1 - vertex), "MinimumCostFlowResult: total cost 7", $$"""
            {'isFeasible':true,'totalCost':7,'flows':[{'edge':{{First}},'flow':1},{'edge':{{Second}},'flow':1}]}
            """),
        new("no flow", () => Line.MinimumCostFlow(_ => 1, vertex => vertex - 1), "MinimumCostFlowResult: not feasible", """
            {'isFeasible':false,'totalCost':null,'flows':null}
            """),
        new("sides", () => Line.Bipartition(), "BipartitionResult: 2 vertices on the left, 1 on the right", """
            {'isBipartite':true,'left':[0,2],'right':[1],'oddCycle':[]}
            """),
        new("no sides", () => IntGraph.Of("0>1 1>1").Bipartition(), "BipartitionResult: none, because of the odd cycle 1 -> 1", """
            {'isBipartite':false,'left':null,'right':null,'oddCycle':[1]}
            """),
        new("matching", () => IntGraph.Of("0>1:4").MaximumMatching(), "MaximumMatchingResult: 1 pair", $"{{'edges':[{First}]}}"),
        new("assignment", () => Line.MinimumCostAssignment(), "MinimumCostAssignmentResult: 1 pair, total weight 3", $$"""
            {'edges':[{{Second}}],'totalWeight':3}
            """),
    ];
}
