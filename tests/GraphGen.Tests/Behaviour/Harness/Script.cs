using System.Numerics;

namespace GraphGen.Tests.Behaviour;

/// <summary>One call of a hook. <paramref name="To"/> is -1 for a vertex.</summary>
internal sealed record HookEvent(string Hook, int From, int To, string Values);

/// <summary>Records a visitor's events and answers them: some vertices and edges are skipped, and one event may stop the search.</summary>
internal sealed class Script(int skipEvery, int stopAt)
{
    private const int Never = int.MaxValue;

    public List<HookEvent> Events { get; } = [];

    public bool HasStopped => Events.Count > stopAt;

    public bool MaySkip => skipEvery != Never;

    public static Script Random(Random random) =>
        new(skipEvery: random.Next(2) == 0 ? Never : random.Next(3, 9), stopAt: random.Next(2) == 0 ? Never : random.Next(70));

    public static Script Silent() => new(Never, Never);

    public Script WithoutStop() => new(skipEvery, Never);

    public Script Again() => new(skipEvery, stopAt);

    public bool Skips(int from, int to) => ((3 * from) + (5 * to) + 6) % skipEvery == 0;

    // Hooks that cannot skip say Skip too, which must mean Continue.
    public VisitAction Record(string hook, int from, int to, object?[] values)
    {
        Events.Add(new(hook, from, to, string.Join(",", values.Select(Spell))));
        return HasStopped ? VisitAction.Stop : Skips(from, to) ? VisitAction.Skip : VisitAction.Continue;
    }

    // After a sum below the range, Bellman-Ford asks which edges to skip even at vertices that have no distance yet.
    private static string Spell(object? value) => value switch
    {
        float.PositiveInfinity or double.PositiveInfinity => "infinity",
        BigInteger exact => $"{exact}",
        _ => $"{Numbers.Exact(value!)}",
    };
}
