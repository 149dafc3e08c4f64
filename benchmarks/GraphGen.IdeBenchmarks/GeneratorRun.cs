using System.Diagnostics;
using GraphGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.IdeBenchmarks;

/// <summary>One timed pass of the generator over a project, and the driver that holds its caches.</summary>
internal sealed record GeneratorRun(GeneratorDriver Driver, double Milliseconds)
{
    public GeneratorRunResult Result => Driver.GetRunResult().Results[0];

    /// <summary>How many outputs were computed in this pass, even if to the same text as before.</summary>
    public int RegeneratedOutputs => Result.TrackedOutputSteps.Values
        .SelectMany(steps => steps)
        .SelectMany(step => step.Outputs)
        .Count(output => output.Reason != IncrementalStepRunReason.Cached);

    public static GeneratorRun FromScratch(Compilation project)
    {
        var tracking = new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true);
        return Time(CSharpGeneratorDriver.Create([new GraphGenerator().AsSourceGenerator()], driverOptions: tracking), project);
    }

    public GeneratorRun Rerun(Compilation project) => Time(Driver, project);

    private static GeneratorRun Time(GeneratorDriver driver, Compilation project)
    {
        var start = Stopwatch.GetTimestamp();
        var after = driver.RunGenerators(project);
        return new(after, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
}
