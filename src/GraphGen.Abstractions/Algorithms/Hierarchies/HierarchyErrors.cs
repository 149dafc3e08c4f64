namespace GraphGen.Runtime;

/// <summary>Builds the exceptions of hierarchies and their tables.</summary>
internal static class HierarchyErrors
{
    private const string PrepareAgain = "Call ContractionHierarchy() to prepare a new one.";

    public static Exception NoPath(int source, int target) =>
        new InvalidOperationException($"No path leads from source number {source} to target number {target}. Check IsReachable first.");

    public static Exception TableTooLarge(int sources, int targets) => new InvalidOperationException(
        $"A table of {sources} by {targets} distances is too large to hold. Ask for some of the sources at a time, with 'reuse:'.");

    public static Exception Foreign() =>
        new InvalidDataException("The stream holds no contraction hierarchy: it does not start as those that Save writes do.");

    public static Exception Empty() => new InvalidDataException(
        "The stream holds no contraction hierarchy: it is empty, or at its end. After Save, set its Position back.");

    public static Exception CutShort() => new InvalidDataException($"The saved hierarchy is cut short. {PrepareAgain}");

    public static Exception Damaged(string how) => new InvalidDataException($"The saved hierarchy is damaged: {how}. {PrepareAgain}");

    public static Exception LaterFormat(uint version, uint known) => new InvalidDataException(
        $"The saved hierarchy has format version {version}, and this GraphGen reads none later than {known}. "
        + "Update GraphGen, or call ContractionHierarchy() to prepare a new one.");

    public static Exception OtherGraph(string how) =>
        new InvalidDataException($"The saved hierarchy was made for another graph: {how}. {PrepareAgain}");
}
