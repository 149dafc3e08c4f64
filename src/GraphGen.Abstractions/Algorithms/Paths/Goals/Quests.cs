namespace GraphGen.Runtime;

/// <summary>Turns the arguments of the calls for goals into a quest, and the end of its search into a route.</summary>
internal static class Quests
{
    public static Quest<TVertex, TDistance> Seek<TVertex, TWeight, TDistance>(
        this PathSearch<TVertex, TWeight, TDistance> search, Func<TVertex, bool> isGoal, Workspace workspace)
    {
        var quest = search.BeginQuest(workspace);
        quest.IsGoal = isGoal ?? throw new ArgumentNullException(nameof(isGoal));
        return quest;
    }

    /// <returns>Whether there is a goal to look for. If not, the search has ended.</returns>
    public static bool TrySeek<TVertex, TWeight, TDistance>(
        this PathSearch<TVertex, TWeight, TDistance> search, IEnumerable<TVertex> goals, Workspace workspace)
    {
        var quest = search.BeginQuest(workspace);
        foreach (var goal in new ArgumentList<TVertex>(goals, nameof(goals)))
        {
            quest.List(search.Vertices.AdmitTarget(goal, nameof(goals)));
        }

        if (!quest.HasListedGoals)
        {
            search.EndAt(-1, search.SeenCount);
        }

        return quest.HasListedGoals;
    }

    /// <summary>Looks for one target, by its index, which is negative if it is off the map.</summary>
    public static Quest<TVertex, TDistance> Approach<TVertex, TWeight, TDistance>(
        this PathSearch<TVertex, TWeight, TDistance> search, TVertex target, int index, Workspace workspace)
    {
        var quest = search.BeginQuest(workspace);
        quest.Destination = target;
        quest.List(index);
        search.Target = index;
        return quest;
    }

    /// <summary>Fills a route from a weighted quest that has ended, unless only too large a sum kept it from a goal.</summary>
    public static Route<TVertex, TWeight, TDistance> TakeGoal<TVertex, TWeight, TDistance>(
        this Route<TVertex, TWeight, TDistance> route,
        PathSearch<TVertex, TWeight, TDistance> search,
        GraphView<TVertex, TWeight, TDistance> view,
        Workspace workspace)
    {
        if (search.MayHaveMissedTarget)
        {
            search.RefuseOverflowBeforeTarget(view.Graph, view.Driver, workspace);
        }

        return search.Outcome.FoundTarget ? route.TakePathTo(search.Target, search, view.Driver, workspace) : route.Take(search, workspace);
    }
}
