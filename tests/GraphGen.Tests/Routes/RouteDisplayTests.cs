using System.Text.Json;
using GraphGen.Queries;

namespace GraphGen.Tests.Routes;

public class RouteDisplayTests
{
    private static readonly IntGraph Line = IntGraph.Of("0>1:4 1>2:3");

    [Fact]
    public void A_hierarchy_shows_its_size() => AssertShown(
        Line.ContractionHierarchy(), "ContractionHierarchyResult: 3 vertices, 0 in the core", """{"VertexCount":3,"CoreVertexCount":0}""");

    [Fact]
    public void A_table_shows_a_row_for_each_source() => AssertShown(
        Line.ContractionHierarchy().DistanceTable([0, 2], [0, 1, 2]),
        "DistanceTableResult: 2 sources by 3 targets",
        """{"SourceCount":2,"TargetCount":3,"Distances":[[0,4,7],[null,null,0]]}""");

    [Fact]
    public void A_lazy_list_shows_its_question() =>
        AssertShown(Line.ShortestRoutes(0, 2), "ShortestRoutes: from 0 to 2", """{"Source":0,"Target":2}""");

    private static void AssertShown(object result, string text, string json) =>
        Assert.Equal((text, json), (result.ToString(), JsonSerializer.Serialize(result)));
}
