using System.Numerics;
using GraphGen.Runtime;

namespace GraphGen.Queries;

[JsonConverter(typeof(ResultConverter))]
public sealed partial class TiedRoutes<TVertex, TWeight, TDistance>
{
    private protected override string Summary =>
        Found ? $"{CountSummary} through {Describe.Vertices(Vertices.Count)}, distance {Describe.Brief(Distance)}" : "none found";

    // There may be exponentially many routes, so their count and the first one stand for them.
    private protected override Part Parts => new NamedParts
    {
        { nameof(Found), Found },
        { nameof(Distance), Found ? Part.Of(Distance) : null },
        { nameof(Count), Count },
        { nameof(Vertices), Vertices },
        { "FirstRoute", Routes.FirstOrDefault() },
    };

    private string CountSummary => Count <= int.MaxValue
        ? Describe.Count((int)Count, "route")
        : $"about 10^{Describe.Value(Math.Round(BigInteger.Log10(Count)))} routes";
}
