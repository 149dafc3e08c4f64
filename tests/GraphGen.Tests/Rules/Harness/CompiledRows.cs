using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

[assembly: InternalsVisibleTo(nameof(GraphGen.Tests.Rules.CompiledRows))]

namespace GraphGen.Tests.Rules;

/// <summary>Compiles the <see cref="AlgorithmTable"/> once, into a method for each row and graph class.</summary>
internal static class CompiledRows
{
    private static readonly Lazy<Type> Methods = new(Compile);

    /// <summary>Compiles now, for a test whose own thread has too small a stack for the compiler.</summary>
    public static void Prepare() => _ = Methods.Value;

    public static Answer Run(AlgorithmRow row, object graph, int vertexCount, int source, int target)
    {
        HashSet<int> sources = vertexCount == 0 ? [] : [source];
        HashSet<int> targets = vertexCount == 0 ? [] : [target];
        var visitor = new OnExamine(_ => VisitAction.Continue);
        object[] arguments = [graph, source, target, sources, targets, visitor, vertexCount, Math.Max(vertexCount - 1, 0)];
        var method = Methods.Value.GetMethod(NameOf(row, graph.GetType()))!;
        return (Answer)method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
    }

    private static string NameOf(AlgorithmRow row, Type graph) => graph.Name + AlgorithmTable.Rows.TakeWhile(other => other != row).Count();

    private static Type Compile()
    {
        Type[] graphs = [typeof(IntGraph), typeof(Network), typeof(ListGraph)];
        var methods = AlgorithmTable.Rows.SelectMany(row => graphs.Select(graph => Method(row, graph)));
        var source = $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq;
            using GraphGen;
            using GraphGen.Queries;
            using GraphGen.Tests;
            using GraphGen.Tests.Rules;

            namespace GraphGen.Queries { }

            internal static class Methods
            {
            {{string.Join("\n", methods)}}
            }
            """;
        var tests = MetadataReference.CreateFromFile(typeof(CompiledRows).Assembly.Location);
        var compilation = TestCompiler.Create([source], LanguageVersion.Latest, name: nameof(CompiledRows)).AddReferences(tests);
        return TestCompiler.Load(compilation).GetType("Methods")!;
    }

    private static string Method(AlgorithmRow row, Type graph)
    {
        var separator = row.Call.EndsWith("()", StringComparison.Ordinal) ? "" : ", ";
        var refill = row.HasReuse ? $"() => {{ graph.{row.Call[..^1]}{separator}reuse: result); {row.Then}; }}" : "null";
        return $$"""
            public static Answer {{NameOf(row, graph)}}(
                {{graph.Name}} graph, int source, int target,
                HashSet<int> sources, HashSet<int> targets, OnExamine visitor, int n, int edges)
            {
                var result = graph.{{row.Call}};
                {{row.Then}};
                return new Answer({{refill}}, () => {{row.OnChain}});
            }
            """;
    }
}
