namespace GraphGen.Tests.Rules;

public class SequenceRangeTests
{
    private static readonly IntGraph Line = IntGraph.Of("0>1 1>2 2>3 3>4");

    [Fact]
    public void A_range_means_what_it_means_on_an_array()
    {
        var inner = Line.Dijkstra(0, 4).Vertices[1..];
        int[] array = [1, 2, 3, 4];
        var ends = Enumerable.Range(0, 7).SelectMany(offset => new[] { offset, ^offset }).ToList();
        foreach (var range in ends.SelectMany(_ => ends, (start, end) => start..end))
        {
            if (Record.Exception(() => array[range]) is null)
            {
                Assert.Equal(array[range], inner[range].ToArray());
            }
            else
            {
                Assert.Throws<ArgumentOutOfRangeException>("range", () => inner[range]);
            }
        }
    }

    [Fact]
    public void A_range_goes_stale_with_its_result()
    {
        var route = Line.Dijkstra(0, 4);
        var (whole, part) = (route.Vertices, route.Vertices[1..]);
        Line.Dijkstra(1, 4, reuse: route);
        Assert.Throws<InvalidOperationException>(() => part[0]);
        Assert.Throws<InvalidOperationException>(() => whole[1..]);
    }

    [Fact]
    public void The_default_sequence_has_an_empty_range() => Assert.Empty(default(Sequence<int>)[..]);
}
