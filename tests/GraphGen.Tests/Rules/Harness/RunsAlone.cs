namespace GraphGen.Tests.Rules;

/// <summary>Tests that need the cores to themselves for their threads to overlap, or that force collections.</summary>
[CollectionDefinition(nameof(RunsAlone), DisableParallelization = true)]
public sealed class RunsAlone;
