using System.Globalization;

namespace GraphGen.Testing;

/// <summary>A DIMACS flow problem, read without the product's readers. The weights are capacities in a .max file, else costs.</summary>
internal sealed record FlowFile(ArcList Graph, int Source, int Sink, long[] Capacities, long[] Supplies)
{
    public static FlowFile Read(string path)
    {
        var (arcs, capacities) = (new List<(int, int, int)>(), new List<long>());
        var (source, sink, supplies) = (-1, -1, Array.Empty<long>());
        foreach (var fields in ArcList.Fields(path))
        {
            switch (fields)
            {
                case ["p", _, var count, _]:
                    supplies = new long[ArcList.Number(count)];
                    break;
                case ["n", var vertex, "s"]:
                    source = Index(vertex);
                    break;
                case ["n", var vertex, "t"]:
                    sink = Index(vertex);
                    break;
                case ["n", var vertex, var supply]:
                    supplies[Index(vertex)] = ArcList.Number(supply);
                    break;
                case ["a", var from, var to, var capacity]:
                    arcs.Add((Index(from), Index(to), ArcList.Number(capacity)));
                    break;
                case ["a", var from, var to, "0", var capacity, var cost]:
                    arcs.Add((Index(from), Index(to), ArcList.Number(cost)));
                    capacities.Add(long.Parse(capacity, CultureInfo.InvariantCulture));
                    break;
                case ["a", ..]:
                    throw new InvalidDataException($"{path} has an arc with a lower bound: {string.Join(' ', fields)}");
            }
        }

        return new(new(supplies.Length, arcs), source, sink, [.. capacities], supplies);

        static int Index(string vertex) => ArcList.Number(vertex) - 1;
    }
}
