using System.Text.Json;
using GraphGen.Queries;

namespace GraphGen.Tests.Dependencies;

public class DisplayTests
{
    private static readonly IntGraph Fork = IntGraph.Of("0>1:4 0>2:1");

    [Fact]
    public void A_critical_path_shows_its_schedule() => AssertShows(Fork.CriticalPath(), "CriticalPathResult: 0 -> 1, length 4", """
        {Length:4,Vertices:[0,1],Schedule:[
        {Vertex:0,EarliestStart:0,Slack:0},{Vertex:1,EarliestStart:4,Slack:0},{Vertex:2,EarliestStart:1,Slack:3}]}
        """);

    [Fact]
    public void So_does_an_empty_one_of_time_spans() => AssertShows(
        new IntGraph().CriticalPath(_ => TimeSpan.Zero), "CriticalPathResult: no vertices", "{Length:00:00:00,Vertices:[],Schedule:[]}");

    [Fact]
    public void Dominators_show_the_reached_vertices() => AssertShows(
        IntGraph.Of("0>2 2>1").Dominators(2),
        "DominatorsResult: 2 vertices reached from 2",
        "{Root:2,Dominators:[{Vertex:1,ImmediateDominator:2},{Vertex:2,ImmediateDominator:2}]}");

    [Fact]
    public void Biconnected_components_show_all_their_lists() =>
        AssertShows(Fork.BiconnectedComponents(), "BiconnectedComponentsResult: 2 components, 2 bridges, 1 articulation point", """
            {Count:2,Members:[[0,1],[0,2]],
            Bridges:[{Source:0,Target:1,Weight:4,Id:0},{Source:0,Target:2,Weight:1,Id:1}],ArticulationPoints:[0]}
            """);

    [Fact]
    public void An_index_shows_a_summary() => AssertShows(
        IntGraph.Of("0>1 1>0 1>2").Reachability(),
        "ReachabilityResult: an index of 3 vertices in 2 strong components",
        "{VertexCount:3,StrongComponentCount:2}");

    private static void AssertShows<T>(T result, string text, string jsonWithoutQuotes)
    {
        Assert.Equal(text, $"{result}");
        Assert.Equal(jsonWithoutQuotes.ReplaceLineEndings(""), JsonSerializer.Serialize(result).Replace("\"", ""));
    }
}
