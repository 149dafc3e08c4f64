using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Finds a route on a grid by the search that suits its costs, and lists its every cell.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GridRoutes
{
    /// <returns>Whether the route is filled. If not, the plain loop has to search.</returns>
    public static bool TryFind<TVertex, TWeight, TDistance>(
        Route<TVertex, TWeight, TDistance> route, GridVertexMap<TVertex> cells, TVertex source, TVertex target, Workspace workspace)
    {
        var (from, to) = (cells.Admit(source, nameof(source)), cells.AdmitTarget(target, nameof(target)));
        if (to < 0 || cells.AreKnownApart(from, to))
        {
            route.Clear(stopped: false);
            return true;
        }

        if (GridSearch.Begin(cells.Grid, from, to, workspace) is not { } search)
        {
            return false;
        }

        search.Advance(long.MaxValue);
        Take(route, search, cells.Shape, hasEnded: true, workspace);
        return true;
    }

    /// <summary>Fills a route with the answer of a search that has ended, or with the way that another has come so far.</summary>
    internal static void Take<TVertex, TWeight, TDistance>(
        Route<TVertex, TWeight, TDistance> route, GridSearch search, CellShape<TVertex> shape, bool hasEnded, Workspace workspace)
    {
        route.Clear(stopped: false);
        if (hasEnded && !search.Found)
        {
            search.Grid.NoteMiss(search.Source, search.Target);
            return;
        }

        var legs = workspace.Get<GrowingList<Leg>>().Clear();
        legs.Reserve(Route<TVertex, TWeight, TDistance>.UsualLength);
        search.Trace(legs);
        var stepCount = 0;
        foreach (var leg in legs.AsSpan())
        {
            stepCount += leg.StepCount;
        }

        var (vertices, edges) = route.MakeRoom(stepCount, search.Grid.Width * search.Grid.Height);
        var length = List<TVertex, TWeight, TDistance>(search, legs, shape, vertices, edges);
        route.SetLength(Conversions.FromDouble<TDistance>(length), partial: !hasEnded);
    }

    /// <returns>The route's length, summed from the source with the rounding of its own types, as the plain loops do.</returns>
    [MethodImpl(Jit.HotLoop)]
    private static double List<TVertex, TWeight, TDistance>(
        GridSearch search, GrowingList<Leg> legs, CellShape<TVertex> shape, TVertex[] vertices, Edge<TVertex, TWeight>[] edges)
    {
        var grid = search.Grid;
        var (x, y, length, count) = (search.Source % grid.Width, search.Source / grid.Width, 0.0, 0);
        var from = vertices[0] = shape.CellAt(x, y);
        for (var leg = legs.Count - 1; leg >= 0; leg--)
        {
            var direction = legs.Items[leg].Direction;
            var (stepX, stepY) = (Directions.X(direction), Directions.Y(direction));
            for (var end = count + legs.Items[leg].StepCount; count < end; count++)
            {
                (x, y) = (x + stepX, y + stepY);
                var cost = grid.StepCost(direction, (y * grid.Width) + x);
                cost = typeof(TWeight) == typeof(float) ? (float)cost : cost;
                length = typeof(TDistance) == typeof(float) ? (float)(length + cost) : length + cost;
                var to = vertices[count + 1] = shape.CellAt(x, y);
                edges[count] = new(from, to, Conversions.FromDouble<TWeight>(cost), direction);
                from = to;
            }
        }

        return length < double.PositiveInfinity ? length : throw Errors.DistanceTooLarge<TVertex, TDistance>(from);
    }
}
