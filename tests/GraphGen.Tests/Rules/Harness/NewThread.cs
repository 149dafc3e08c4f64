using System.Runtime.ExceptionServices;

namespace GraphGen.Tests.Rules;

/// <summary>Runs code on threads that no other test has used, and passes a failure on to the test instead of ending the process.</summary>
internal static class NewThread
{
    /// <param name="work">What to run.</param>
    /// <param name="stackBytes">The size of its stack; 0 for the usual.</param>
    public static void Run(Action work, int stackBytes = 0) => RunTogether(1, _ => work(), stackBytes);

    /// <summary>Gives each thread its number, and lets none begin before all are running.</summary>
    public static void RunTogether(int count, Action<int> work, int stackBytes = 0)
    {
        using var allRunning = new Barrier(count);
        var failures = new Exception?[count];
        void Work(int number)
        {
            allRunning.SignalAndWait();
            failures[number] = Record.Exception(() => work(number));
        }

        var threads = Enumerable.Range(0, count).Select(number => new Thread(() => Work(number), stackBytes)).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        if (failures.OfType<Exception>().FirstOrDefault() is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }
}
