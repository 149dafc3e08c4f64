using GraphGen.Runtime;

namespace GraphGen.Queries;

[JsonConverter(typeof(ResultConverter))]
public sealed partial class RouteSearch<TVertex, TWeight, TDistance>
{
    private protected override string Summary =>
        $"{(IsFinished ? "finished" : "unfinished")}, {RouteToShow()?.PathSummary ?? "route reused"}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(IsFinished), IsFinished },
        { nameof(Route), RouteToShow() is { } shown ? Part.Of(shown) : Part.Error("The route was passed as 'reuse' to another call.") },
    };

    /// <summary>Unlike <see cref="Route"/> it refills nothing, so that a log line cannot make the caller's sequences stale.</summary>
    private Route<TVertex, TWeight, TDistance>? RouteToShow()
    {
        if (IsFinished)
        {
            return route.Version == routeVersion ? route : null;
        }

        var soFar = new Route<TVertex, TWeight, TDistance> { Succeeded = true };
        stepper.Fill(soFar, new Workspace());
        soFar.EndFilling();
        return soFar;
    }
}
