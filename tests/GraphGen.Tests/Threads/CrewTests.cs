using GraphGen.Runtime;
using GraphGen.Tests.Rules;

namespace GraphGen.Tests.Threads;

[Collection(nameof(RunsAlone))]
public class CrewTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public void Parts_run_side_by_side_each_with_its_own_workspace()
    {
        using var crew = new Crew(4, ScriptedScheduler.OfThreads());
        using var barrier = new Barrier(4);
        var workspaces = new Workspace[4];

        crew.Run(4, new(), (part, workspace) =>
        {
            Assert.True(barrier.SignalAndWait(Patience));
            workspaces[part] = workspace;
        });

        Assert.Distinct(workspaces);
    }

    [Fact]
    public void Each_step_does_every_part_once_and_sees_all_of_the_step_before()
    {
        using var crew = new Crew(8, ScriptedScheduler.OfThreads());
        var (before, after, workspace) = (new int[16], new int[16], new Workspace());
        for (var step = 0; step < 20_000; step++)
        {
            crew.Run(16, workspace, (part, _) => after[part] += before[15 - part] + 1);
            Array.Clear(before);
            (before, after) = (after, before);
        }

        Assert.All(before, count => Assert.Equal(20_000, count));
    }

    [Fact]
    public void The_lowest_failure_is_thrown_although_a_later_one_came_first()
    {
        using var crew = new Crew(2, ScriptedScheduler.OfThreads());
        using var hasLaterBegun = new ManualResetEventSlim();
        void Fail(int part, Workspace _)
        {
            if (part == 1)
            {
                hasLaterBegun.Set();
            }

            hasLaterBegun.Wait(Patience);
            throw new InvalidOperationException($"part {part}");
        }

        Assert.Equal("part 0", Assert.Throws<InvalidOperationException>(() => crew.Run(50, new(), Fail)).Message);
    }

    [Theory, InlineData(1, 9), InlineData(9, 1), InlineData(-1, int.MaxValue), InlineData(10_000, int.MaxValue)]
    public void The_options_the_scheduler_and_the_cores_each_limit_the_threads(int degree, int schedulerLimit)
    {
        var scheduler = new ScriptedScheduler(_ => { }, schedulerLimit);
        using var crew = Crew.For(new() { MaxDegreeOfParallelism = degree, TaskScheduler = scheduler });
        Assert.Equal(schedulerLimit == int.MaxValue ? Environment.ProcessorCount : 1, crew.ThreadCount);
    }
}
