using GraphGen.Runtime;

namespace GraphGen;

[JsonConverter(typeof(ResultConverter))]
public sealed partial class Route<TVertex, TWeight, TDistance>
{
    internal string PathSummary => Found ? $"{Describe.Brief(Vertices, " -> ")}, distance {Describe.Brief(Distance)}" : "none found";

    private protected override string Summary => PathSummary + (IsPartial ? ", partial" : "") + Describe.IfStopped(WasStopped);

    private protected override Part Parts => new NamedParts
    {
        { nameof(Found), Found },
        { nameof(IsPartial), IsPartial },
        { nameof(WasStopped), WasStopped },
        { nameof(Distance), Found ? Part.Of(Distance) : null },
        { nameof(Vertices), Vertices },
        { nameof(Edges), Edges },
    };
}
