using GraphGen.Runtime;

namespace GraphGen;

[JsonConverter(typeof(ResultConverter))]
public sealed partial class Route<TVertex, TWeight, TDistance>
{
    private protected override string Summary => PathSummary + Describe.IfStopped(WasStopped);

    private protected override Part Parts => new NamedParts
    {
        { nameof(Found), Found },
        { nameof(WasStopped), WasStopped },
        { nameof(Distance), Found ? Part.Of(Distance) : null },
        { nameof(Vertices), Vertices },
        { nameof(Edges), Edges },
    };

    private string PathSummary => Found ? $"{Describe.Brief(Vertices, " -> ")}, distance {Describe.Brief(Distance)}" : "none found";
}
