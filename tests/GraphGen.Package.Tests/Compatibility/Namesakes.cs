using System.Text.RegularExpressions;

namespace GraphGen.Package.Tests.Compatibility;

/// <summary>Source in which the user has each of the <see cref="LaterNames"/>, and each use prints that it found theirs.</summary>
internal static partial class Namesakes
{
    private const string Member = "Member";
    private const string BaseMember = "BaseMember";
    private const string Extension = "Extension";
    private const string StaticImport = "StaticImport";

    private const string OwnEdges = "private int VertexCount => 1; private int[] OutEdges(int vertex) => new int[0];";

    private static readonly string[] Ways = [Member, BaseMember, Extension, StaticImport];

    private static readonly Host[] Hosts =
    [
        .. Ways.Select(way => new Host(way, "Stored", "Weight = typeof(int)", "", HasAllAlgorithms: true)),
        .. Ways.Select(way => new Host(way, "Own", "Algorithms = GraphAlgorithm.Kosaraju", OwnEdges, HasAllAlgorithms: false)),
    ];

    /// <summary>What the library prints, and then the program.</summary>
    public static IEnumerable<string> ExpectedLines
    {
        get
        {
            var calls = Hosts.SelectMany(host => host.Calls.Select(call => Says(host.Way, call)));
            var imported = LaterNames.Types.Select(type => Says("imported", type));
            var near = NearTypes.Select(type => Says("near", type));
            string[] once = [.. calls, .. imported, .. near];
            return [.. once, .. once];
        }
    }

    private static IEnumerable<string> NearTypes => LaterNames.Types.Concat(LaterNames.HidingTypes);

    // The extensions and imported types come in by a using directive beside GraphGen's, where neither takes precedence.
    public static string Write(string space) => $$"""
        using System;
        using System.Collections.Generic;
        using System.ComponentModel;
        using System.IO;
        using System.Reflection;
        using System.Threading;
        using System.Threading.Tasks;
        using GraphGen;
        using {{space}}Helpers;
        using static {{space}}Helpers.Arguments;
        using static {{space}}Statics.Imports;

        namespace {{space}}Statics
        {
            internal static class Imports { {{Declare(StaticImport, "public static")}} }
        }

        namespace {{space}}Helpers
        {
            internal static class Arguments
            {
                public static string? Describe(Type type) => type.GetCustomAttribute<DescriptionAttribute>()?.Description;
                {{Lines(LaterNames.ArgumentTypes, argument => $"public static {argument.Value} {argument.Key} = default!;")}}
            }

            internal static class Extensions { {{Declare(Extension, "public static")}} }
            {{Lines(LaterNames.Types, type => DeclareType("imported", type))}}
        }

        namespace {{space}}
        {
            public class Base { {{Declare(BaseMember, "public")}} }
            {{Lines(Hosts, DeclareHost)}}

            public static class Namesakes
            {
                public static void Run()
                {
                    {{Lines(Hosts, host => $"new {host.Name}().Run();")}}
                    {{Lines(LaterNames.Types, PrintType)}}
                    new Near.Graph().Run();
                }
            }
        }

        namespace {{space}}.Near
        {
            {{Lines(NearTypes, type => DeclareType("near", type))}}

            [GraphAlgorithms(Weight = typeof(int))]
            internal partial class Graph : IGraph<int>, IGraph<int, int, int>
            {
                public void Run() { {{Lines(NearTypes, PrintType)}} }
            }
        }
        """;

    private static string Says(string way, string name) => $"own {way} {name}";

    private static string Lines<T>(IEnumerable<T> items, Func<T, string> line) => string.Join("\n", items.Select(line));

    private static string DeclareHost(Host host) => $$"""
        [GraphAlgorithms({{host.Settings}})]
        public partial class {{host.Name}}{{(host.Way == BaseMember ? " : Base" : "")}}
        {
            {{host.Members}}
            {{(host.Way == Member ? Lines(host.Calls, call => Declare(Member, "public", call)) : "")}}
            public void Run() { {{Lines(host.Calls, call => $"Console.WriteLine({(host.Way == Extension ? "this." : "")}{call});")}} }
        }
        """;

    private static string Declare(string way, string modifiers) =>
        Lines(CallsFor(way, withOverloads: true), call => Declare(way, modifiers, call));

    private static string Declare(string way, string modifiers, string call)
    {
        var (answer, parts) = ($"\"{Says(way, call)}\"", call.Split(['(', ',', ')'], StringSplitOptions.TrimEntries));
        if (parts is [var property])
        {
            return $"{modifiers} string {property} => {answer};";
        }

        // An extension of object is the one that an extension of an interface would beat.
        string[] receiver = way == Extension ? ["this object graph"] : [];
        var arguments = parts[1..].Where(part => part != "").ToList();
        var parameters = receiver.Concat(arguments.Select(Parameter));
        var assignments = arguments.Select((argument, position) => IsOut(argument) ? $"p{position} = default;" : "");
        return $"{modifiers} string {parts[0]}({string.Join(", ", parameters)}) {{ {string.Concat(assignments)} return {answer}; }}";
    }

    private static bool IsOut(string argument) => argument.StartsWith("out ", StringComparison.Ordinal);

    private static string Parameter(string argument, int position) =>
        $"{(IsOut(argument) ? "out " : "")}{LaterNames.ArgumentTypes[argument.Split(' ')[^1]]} p{position}";

    /// <summary>An interface can have no constant on .NET Standard 2.0, so an attribute says whose it is.</summary>
    private static string DeclareType(string place, string type) =>
        $"[Description(\"{Says(place, type)}\")] internal interface {type} {{ }}";

    private static string PrintType(string type) => $"Console.WriteLine(Describe(typeof({TypeParameter().Replace(type, "int")})));";

    /// <summary>C# 9 has no extension properties.</summary>
    private static IEnumerable<string> CallsFor(string way, bool withOverloads) =>
        LaterNames.Calls.Where(call => way != Extension || call.EndsWith(')')).Concat(withOverloads ? LaterNames.Overloads : []);

    [GeneratedRegex(@"\b[VWD]\b")]
    private static partial Regex TypeParameter();

    private sealed record Host(string Way, string Kind, string Settings, string Members, bool HasAllAlgorithms)
    {
        public string Name => Kind + Way;

        /// <summary>A generated method already hides a static import of its name in the release.</summary>
        public IEnumerable<string> Calls => CallsFor(Way, withOverloads: !HasAllAlgorithms || Way != StaticImport);
    }
}
