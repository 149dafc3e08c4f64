using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Rows as spans, for the loops that need no arc's position.</summary>
internal static class RowSpans
{
    [MethodImpl(Jit.Inline)]
    public static ReadOnlySpan<int> TargetsOf(this Rows rows, int vertex) =>
        new(rows.Targets, rows.Offsets[vertex], rows.Offsets[vertex + 1] - rows.Offsets[vertex]);

    public static ReadOnlySpan<int> TargetsOfAll(this Rows rows) => new(rows.Targets, 0, rows.ArcCount);
}
