using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Generation;

/// <summary>No name of the user's may change what generated code means.</summary>
public class HiddenNameTests
{
    private const string Stored = "[GraphAlgorithms(Weight = typeof(int))] public partial class";
    private const string StoredRun = "public static int Run() => FromEdges((0, 1, 4), (1, 2, 3)).BellmanFord(0).DistanceTo(2);";

    private const string OwnBody = """
        int VertexCount => 2;
        (int, int)[] OutEdges(int v) => new[] { (1, 7) };
        int Estimate(int a, int b) => 0;
        public static int Run() => new H().BellmanFord(0).DistanceTo(1);
        """;

    private const string Watcher = """
        [GraphVisitor(typeof(H), GraphAlgorithm.All)]
        public struct Watcher { public global::GraphGen.VisitAction ExamineEdge(int source, int target) => default; }
        """;

    private const string Graphs = $$"""
        {{Stored}} G { {{StoredRun}} }
        [GraphAlgorithms] public partial class H { {{OwnBody}} }
        {{Watcher}}
        """;

    /// <summary>Every short name that generated code may use, but for those that the programs here need themselves.</summary>
    private static readonly string[] RuntimeNames =
    [
        .. typeof(GraphAlgorithmsAttribute).Assembly.ExportedTypes
            .Where(type => !type.IsNested && !type.Name.StartsWith(nameof(GraphAlgorithm), StringComparison.Ordinal))
            .Select(type => type.Name.Split('`')[0])
            .Except([nameof(GraphVisitorAttribute)]),
    ];

    private static string Parameters => string.Join(", ", RuntimeNames.Select(name => $"int {name} = 0"));

    private static string Classes => string.Concat(RuntimeNames.Select(name => $"public class {name} {{ }}\n"));

    [Fact]
    public void Primary_constructor_parameters_may_be_named_as_runtime_types() => UserProgram.AssertRuns(
        $$"""
        #pragma warning disable CS9113
        {{Stored}} G(int first, {{Parameters}}) { public G() : this(0) { } {{StoredRun}} }
        [GraphAlgorithms] public partial class H { {{OwnBody}} }
        public partial class H({{Parameters}});
        {{Watcher}}
        """,
        LanguageVersion.Latest);

    [Fact]
    public void A_record_s_parameters_may_be_named_as_runtime_types() =>
        UserProgram.AssertRuns($$"""[GraphAlgorithms] public partial record H({{Parameters}}) { {{OwnBody}} }""");

    [Theory, InlineData("class"), InlineData("struct"), InlineData("record")]
    public void An_enclosing_type_s_parameters_may_be_named_as_runtime_types(string kind) => UserProgram.AssertRuns(
        $"#pragma warning disable CS9113\npublic partial {kind} Outer({Parameters}) {{ {Graphs} }}", LanguageVersion.Latest);

    [Fact]
    public void The_user_may_add_namesakes_of_runtime_types_to_GraphGen_s_namespace() => UserProgram.AssertRuns($$"""
        namespace GraphGen { public class Start { } public class Errors { } }
        namespace Game { {{Graphs}} }
        """);

    [Fact]
    public void The_class_of_an_extension_enumerator_may_hold_namesakes_of_runtime_types() => UserProgram.AssertRuns($$"""
        public static class Loops { {{Classes}} public static IEnumerator<int> GetEnumerator(this int only) { yield return only; } }
        [GraphAlgorithms] public partial class G {
            int VertexCount => 8;
            int OutEdges(int v) => (v + 1) % 8;
            public static int Run() => new G().BreadthFirstSearch(0, 7).Distance; }
        """);

    [Theory, InlineData("field"), InlineData("value"), InlineData("await"), InlineData("var"), InlineData("nameof"), InlineData("_")]
    public void The_parameter_that_holds_the_rows_may_be_named_as_a_contextual_keyword(string name) => UserProgram.AssertRuns(
        $$"""
        [GraphAlgorithms] public partial class G((int, int)[][] {{name}}) {
            int VertexCount => {{"@" + name}}.Length;
            (int, int)[] OutEdges(int v) => {{name}}[v];
            public static int Run() => new G([[(1, 7)], []]).BellmanFord(0).DistanceTo(1); }
        """,
        LanguageVersion.CSharp14);

    [Theory, InlineData("field"), InlineData("await"), InlineData("record"), InlineData("scoped"), InlineData("file")]
    [InlineData("required"), InlineData("extension"), InlineData("partial"), InlineData("async"), InlineData("dynamic")]
    public void A_type_parameter_may_be_named_as_a_contextual_keyword(string name) => UserProgram.AssertRuns(
        $$"""
        [GraphAlgorithms] public partial class G<@{{name}}>(@{{name}}[] all) {
            int VertexCount => all.Length;
            int IndexOf(@{{name}} vertex) => Array.IndexOf(all, vertex);
            @{{name}} VertexAt(int index) => all[index];
            (@{{name}}, long)[] OutEdges(@{{name}} vertex) => [(all[1], 7)]; }
        public static class User { public static int Run() => (int)new G<char>(['a', 'b']).BellmanFord('a').DistanceTo('b'); }
        """,
        LanguageVersion.CSharp14);

    [Theory]
    [InlineData("public class @var { } GRAPHS")]
    [InlineData("public class @var { } namespace Game { GRAPHS }")]
    [InlineData("namespace Game { public class @var { } GRAPHS }")]
    [InlineData("namespace Game { using @var = System.String; GRAPHS }")]
    [InlineData("namespace @var { } GRAPHS")]
    [InlineData("public partial class Outer { public class @var<T> { } GRAPHS }")]
    [InlineData("public class Base { private class @var { } } public partial class Outer : Base { GRAPHS }")]
    public void Something_named_var_may_be_in_scope(string program) =>
        UserProgram.AssertRuns(program.Replace("GRAPHS", Graphs, StringComparison.Ordinal));

    [Theory]
    [InlineData("global using @var = System.String;", $"namespace Game {{ {Graphs} }}")]
    [InlineData("global using @var = System;", Graphs)]
    [InlineData("global using Other; namespace Other { public class @var { } }", Graphs)]
    public void A_global_using_may_bring_something_named_var(string usings, string program) =>
        UserProgram.AssertRuns(TestCompiler.Create([usings, UserProgram.Usings + program], LanguageVersion.Latest));

    [Fact]
    public void The_vertex_type_may_be_named_var() => UserProgram.AssertRuns("""
        public enum @var { A, B }
        [GraphAlgorithms(Vertex = typeof(var), Weight = typeof(int))]
        public partial class G { public static int Run() => FromEdges((var.A, var.B, 7)).BellmanFord(var.A).DistanceTo(var.B); }
        """);

    [Theory]
    [InlineData($"{Stored} G {{ class @var {{ }} {StoredRun} }}", "The type 'var' hides the keyword")]
    [InlineData($"{Stored} G<@var> {{ {StoredRun} }}", "needs. Rename it.")]
    [InlineData($"public partial class Outer {{ enum @var {{ }} {Stored} G {{ }} }}", "Rename it, or move it out.")]
    [InlineData($"class Base {{ protected class @var {{ }} }} [GraphAlgorithms] partial class H : Base {{ {OwnBody} }}", "Rename it")]
    public Task A_var_that_cannot_be_hidden_is_one_error(string program, string advice) =>
        UserProgram.AssertOneError(UserProgram.Create(program), "GG0012", advice);

    [Fact]
    public Task A_global_alias_named_var_is_one_error_outside_any_namespace() => UserProgram.AssertOneError(
        TestCompiler.Create(["global using @var = System.String;", $"{UserProgram.Usings}{Stored} G {{ }}"], LanguageVersion.Latest),
        "GG0012",
        "put 'G' in a namespace");

    [Fact]
    public void Other_contextual_keywords_may_name_types_and_methods()
    {
        string[] words = ["nameof", "_", "dynamic", "nint", "nuint", "notnull", "unmanaged", "scoped", "record", "async", "global"];
        var types = string.Concat(words.Select(word => $"public class @{word} {{ }}\n"));
        var methods = string.Concat(words.Append("var").Select(word => $"public static void @{word}(object first) {{ }}\n"));
        UserProgram.AssertRuns($"{types} public partial class Outer {{ {methods} {Graphs} }}", LanguageVersion.Latest);
    }

    [Fact]
    public void A_native_integer_stays_one_beside_a_type_named_nint() => UserProgram.AssertRuns(
        """
        public class @nint { }
        [GraphAlgorithms(Vertex = typeof(IntPtr), Weight = typeof(int))]
        public partial class G { public static int Run() => FromEdges((1, 2, 7)).BellmanFord(new IntPtr(1)).DistanceTo(2); }
        """,
        LanguageVersion.Latest);
}
