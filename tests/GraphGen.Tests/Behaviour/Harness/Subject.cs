using System.Collections.Concurrent;
using System.Numerics;
using System.Reflection;

namespace GraphGen.Tests.Behaviour;

/// <summary>
/// A variant's compiled class holding one graph. It speaks in vertex indices and exact numbers, whatever the class's types are.
/// </summary>
internal sealed class Subject
{
    private static readonly ConcurrentDictionary<(Variant Variant, bool HasEstimate), Lazy<Type>> Classes = new();
    private static readonly string[] ReportedOverflows = ["The distance of vertex", "The total weight"];

    private readonly Type type;
    private readonly object instance;
    private readonly object[] vertices;
    private readonly Dictionary<object, int> indices;

    public Subject(PlainGraph graph, Results results, bool hasEstimate = true)
    {
        (Graph, Results) = (graph, results);
        type = Classes.GetOrAdd((graph.Variant, hasEstimate), key => new(() => Compile(key.Variant, key.HasEstimate))).Value;
        var edges = graph.Edges.Select(edge => (edge.From, edge.To, Numbers.As(graph.Variant.WeightType, edge.Weight))).ToArray();
        instance = type.GetMethod("Make")!.Invoke(null, [graph.Count, edges])!;
        vertices = [.. graph.Vertices.Select(index => type.GetMethod("ToVertex")!.Invoke(null, [index])!)];
        indices = graph.Vertices.ToDictionary(index => vertices[index]);
    }

    public PlainGraph Graph { get; }

    public Results Results { get; }

    /// <summary>The graph, for a generic method to take as an <c>IGraph</c>.</summary>
    public dynamic Instance => instance;

    public dynamic Vertex(int index) => vertices[index];

    public int Index(object vertex) => indices[vertex];

    public int[] Indices<TVertex>(Sequence<TVertex> list) => [.. list.Select(vertex => Index(vertex!))];

    public Arc[] Arcs<TVertex, TWeight>(IEnumerable<Edge<TVertex, TWeight>> edges) =>
        [.. edges.Select(edge => new Arc(Index(edge.Source!), Index(edge.Target!), Numbers.Exact(edge.Weight!), edge.Id))];

    public Array Sources(IReadOnlyList<int> sources)
    {
        var array = Array.CreateInstance(vertices[0].GetType(), sources.Count);
        Array.Copy(sources.Select(index => vertices[index]).ToArray(), array, sources.Count);
        return array;
    }

    public void SetEstimates(IEnumerable<BigInteger> estimates)
    {
        var numbers = estimates.Select(estimate => Numbers.As(Graph.Variant.Distance, estimate)).ToArray();
        type.GetField("Estimates")!.SetValue(instance, numbers);
    }

    public object Spy(string name, Script script) =>
        Activator.CreateInstance(type.Assembly.GetType(name)!, (Func<string, int, int, object?[], VisitAction>)script.Record)!;

    public object Reweigher() => Activator.CreateInstance(type.Assembly.GetType("Reweigher")!)!;

    /// <summary>
    /// Calls the overload that takes these arguments, reusing a result of any earlier call if <see cref="Results"/> says so.
    /// </summary>
    public dynamic Call(string name, params object[] arguments)
    {
        var method = type.GetMethods().Single(method => method.Name == name && TakesBeforeReuse(method, arguments));
        var reuse = Results.ToReuse(method.ReturnType);
        var result = Invoke(method, [.. arguments, reuse]);
        Assert.Same(reuse ?? result, result);
        Results.Keep(result);
        return result;
    }

    /// <summary>The same for a call that the test writes out.</summary>
    public TResult Reusing<TResult>(Func<TResult?, TResult> call)
        where TResult : class
    {
        var reuse = (TResult?)Results.ToReuse(typeof(TResult));
        var result = call(reuse);
        Assert.Same(reuse ?? result, result);
        Results.Keep(result);
        return result;
    }

    private static Type Compile(Variant variant, bool hasEstimate) =>
        TestCompiler.Load(TestCompiler.Create([VariantSource.Of(variant, hasEstimate)])).GetType("G")!;

    private static bool TakesBeforeReuse(MethodInfo method, object[] arguments)
    {
        var types = method.GetParameters().Select(parameter => parameter.ParameterType).SkipLast(1);
        var values = types.Select(type => type.IsByRef ? type.GetElementType() : type);
        return values.SequenceEqual(arguments.Select(argument => argument.GetType()));
    }

    /// <summary>Checks accept an overflow that GraphGen reports, so one from a stray checked sum must not pass for it.</summary>
    private object Invoke(MethodInfo method, object?[] arguments)
    {
        try
        {
            return method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
        }
        catch (OverflowException overflow) when (!ReportedOverflows.Any(overflow.Message.Contains))
        {
            throw new InvalidOperationException($"{method.Name} overflowed without naming the cause.", overflow);
        }
    }
}

/// <summary>
/// Earlier results by type. Two calls in three reuse one, whichever graph and algorithm it came from and however that call ended.
/// </summary>
internal sealed class Results
{
    private readonly Dictionary<Type, object> kept = [];
    private int calls;

    public object? ToReuse(Type type) => ++calls % 3 == 0 ? null : kept.GetValueOrDefault(type);

    public void Keep(object result) => kept.TryAdd(result.GetType(), result);
}
