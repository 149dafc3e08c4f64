using System.Collections.Concurrent;

namespace GraphGen.Tests.Threads;

/// <summary>Does with each task what a test says, and keeps them all.</summary>
internal sealed class ScriptedScheduler(Action<Action> handle, int mostThreads = int.MaxValue) : TaskScheduler
{
    public ConcurrentQueue<Task> Tasks { get; } = new();

    public override int MaximumConcurrencyLevel => mostThreads;

    /// <summary>Starts every task at once, however few cores there are.</summary>
    public static ScriptedScheduler OfThreads() => new(run => new Thread(() => run()) { IsBackground = true }.Start());

    protected override void QueueTask(Task task)
    {
        Tasks.Enqueue(task);
        handle(() => TryExecuteTask(task));
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task> GetScheduledTasks() => Tasks;
}
