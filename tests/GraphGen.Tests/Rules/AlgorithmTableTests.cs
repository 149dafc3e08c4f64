using System.Reflection;
using System.Runtime.CompilerServices;

namespace GraphGen.Tests.Rules;

public class AlgorithmTableTests
{
    private static readonly string[] StorageMethods = ["Contains", "IndexOf", "VertexAt", "OutEdges", "ToBuilder", "Transpose"];

    /// <summary>These classes declare no public instance method by hand.</summary>
    private static IEnumerable<MethodInfo> Generated =>
        from graph in new[] { typeof(IntGraph), typeof(ListGraph) }
        from method in graph.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        where !method.IsSpecialName && !StorageMethods.Contains(method.Name)
        select method;

    private static IEnumerable<MethodInfo> Queries =>
        from type in typeof(GraphAlgorithmsAttribute).Assembly.GetExportedTypes()
        where type.Namespace == "GraphGen.Queries"
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
        where method.IsDefined(typeof(ExtensionAttribute))
        select method;

    [Fact]
    public void Every_generated_algorithm_and_every_query_has_a_row() => AssertSameNames(Generated.Concat(Queries), AlgorithmTable.Rows);

    [Fact]
    public void Every_method_that_takes_reuse_has_a_row_that_passes_it()
    {
        var reusing = Generated.Concat(Queries).Where(method => method.GetParameters().Any(parameter => parameter.Name == "reuse"));
        AssertSameNames(reusing, AlgorithmTable.Rows.Where(row => row.HasReuse));
    }

    private static void AssertSameNames(IEnumerable<MethodInfo> methods, IEnumerable<AlgorithmRow> rows) =>
        Assert.Equal(methods.Select(method => method.Name).Distinct().Order(), rows.Select(row => row.Method).Distinct().Order());
}
