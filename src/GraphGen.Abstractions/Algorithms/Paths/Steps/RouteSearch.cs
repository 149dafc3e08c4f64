using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>
/// The search for one route, done a few vertices at a time. It owns its memory, so many may be open at once. If edges change
/// between steps it still ends, but its route may be out of date. If vertices go, it starts again.
/// </summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
public sealed partial class RouteSearch<TVertex, TWeight, TDistance> : GraphResult
{
    private readonly RouteStepper<TVertex, TWeight, TDistance> stepper = new();
    private Route<TVertex, TWeight, TDistance> route = new();

    /// <summary>The version that this search last gave <see cref="route"/>. Any other means that a caller has reused it.</summary>
    private int routeVersion;
    private bool isRouteCurrent;
    private bool isFinished;
    private bool keepsMemory;
    private bool hasBegun;

    internal RouteSearch()
    {
    }

    /// <summary>Whether <see cref="Route"/> is the answer.</summary>
    public bool IsFinished => isFinished;

    /// <summary>
    /// The answer, once the search is finished. Until then it is partial, and leads to the scanned vertex of least estimate;
    /// without an estimate, it stays at the source. The same object is refilled, so ask for it again after each step.
    /// </summary>
    public Route<TVertex, TWeight, TDistance> Route
    {
        get
        {
            if (Ready(isFinished) && route.Version != routeVersion)
            {
                throw new InvalidOperationException("This search's route was passed as 'reuse' to another call, which has refilled it.");
            }

            if (!isRouteCurrent || route.Version != routeVersion)
            {
                FillRoute();
            }

            return route;
        }
    }

    internal override bool LooksUpVertices => false;

    /// <summary>Goes on with the search. If the graph's own code throws, the next step starts it again.</summary>
    /// <param name="maxVertices">How many vertices to scan at most.</param>
    /// <returns>Whether the search is finished.</returns>
    public bool Step(int maxVertices)
    {
        if (maxVertices < 1)
        {
            var message = $"A step scans at least 1 vertex, so {Describe.Value(maxVertices)} would never finish.";
            throw new ArgumentOutOfRangeException(nameof(maxVertices), message);
        }

        if (!hasBegun)
        {
            throw new InvalidOperationException("BeginRoute threw while it refilled this search. It can be passed as 'reuse' again.");
        }

        if (isFinished)
        {
            return true;
        }

        Advance(maxVertices);
        if (isFinished && !keepsMemory)
        {
            WorkspacePool.HandBack(KeptWorkspace!);
            KeptWorkspace = null;
        }

        return isFinished;
    }

    internal RouteSearch<TVertex, TWeight, TDistance> Begin(
        GraphView<TVertex, TWeight, TDistance> view, TVertex source, TVertex target, bool usesAStar, bool isReused)
    {
        KeptWorkspace ??= WorkspacePool.Detach();
        using var call = new CallScope(this, isReused: true);
        (hasBegun, isFinished, isRouteCurrent, keepsMemory) = (false, false, false, isReused);
        stepper.Begin(view, source, target, usesAStar, call);
        hasBegun = true;
        return call.Complete(this);
    }

    private void Advance(int maxVertices)
    {
        using var call = new CallScope(this, isReused: true);
        isRouteCurrent = false;
        if (stepper.Advance(maxVertices, call))
        {
            FillRoute();
            isFinished = true;
        }

        call.Complete(this);
    }

    private void FillRoute()
    {
        if (route.Version != routeVersion)
        {
            route = new();
        }

        route.BeginFilling();
        routeVersion = route.Version;
        try
        {
            stepper.Fill(route, KeptWorkspace!);
            route.Succeeded = isRouteCurrent = true;
        }
        finally
        {
            route.EndFilling();
        }
    }
}
