using GraphGen.Generator.Emit.Seams;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Algorithms;

/// <summary>Writes one algorithm: a short public method for each way to call it, and the private loops behind them.</summary>
internal abstract class AlgorithmEmitter
{
    public abstract AlgorithmSpec Spec { get; }

    /// <summary>
    /// The algorithm whose plain loop this one calls, and which is therefore written even if its own methods are left out.
    /// </summary>
    public virtual AlgorithmSpec? Uses => null;

    protected string LoopName => GeneratedNames.PrivatePrefix + Spec.Name;

    /// <summary>Whether the library can run it on a graph that has none of its public methods.</summary>
    public virtual bool ServesLibrary(GraphModel graph) => false;

    /// <summary>The loops that the library may run, given the forms that the class has of this algorithm.</summary>
    public virtual IEnumerable<DriverLoop> DriverLoops(GraphModel graph, IReadOnlyList<CallForm> forms) => [];

    public void Write(Emission emission, IReadOnlyList<CallForm> forms)
    {
        foreach (var form in forms)
        {
            var (summary, result) = Describe(emission.Model, form);
            using (PublicMethod.Open(emission, Spec.MethodName(form), form, summary, result))
            {
                if (emission.IsFaulty)
                {
                    emission.Code.Line("throw Errors.FaultyGraph();");
                    continue;
                }

                PublicMethod.BeginCall(emission);
                emission.Code.Line($"return call.Complete({WriteCall(emission, form)});");
            }
        }

        if (!emission.IsFaulty)
        {
            WriteLoops(emission, forms);
        }
    }

    protected abstract (string Summary, TypeModel Result) Describe(GraphModel graph, CallForm form);

    /// <summary>
    /// Writes the statements that fill <c>result</c>, with <c>call</c> begun, and returns the expression to complete it with.
    /// </summary>
    protected abstract string WriteCall(Emission emission, CallForm form);

    protected abstract void WriteLoops(Emission emission, IReadOnlyList<CallForm> forms);

    /// <summary>One of GraphGen's generic types, which is as visible as its least visible argument.</summary>
    protected static TypeModel Generic(string name, params TypeModel[] arguments)
    {
        var visibility = arguments.Aggregate(Visibility.Public, (limit, argument) => limit | argument.Visibility);
        return new($"{name}<{string.Join(", ", arguments.AsEnumerable())}>", visibility, null);
    }
}
