using System.Collections.Immutable;
using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Reads a class with <c>Grid</c> set: its cell type, and whether its other settings and members go with a grid.</summary>
internal static class GridParser
{
    public static GraphShape Parse(GraphScope scope, string moves, Problems problems)
    {
        var declared = VertexType.FromSettings(scope, problems);
        var isTuple = declared is null || scope.AreSame(declared, PairOfInts(scope));
        var vertex = isTuple ? PairOfInts(scope) : declared!;
        var grid = isTuple ? new(moves, "X", "Y", "(x, y)", HasTupleCells: true) : ParseCell(scope, vertex, moves, problems);
        CheckTupleNames(scope, isTuple ? declared : null, problems);
        CheckSettings(scope, problems);
        CheckMembers(scope, problems);
        MutableGraphParser.CheckInstances(scope, problems);
        MemberSettings.Refuse(scope, problems);
        return new(vertex, Numbering.Cells) { Grid = grid, DefaultWeight = scope.Compilation.GetSpecialType(SpecialType.System_Double) };
    }

    private static INamedTypeSymbol PairOfInts(GraphScope scope) =>
        scope.Compilation.CreateTupleTypeSymbol(ImmutableArray.Create(scope.Int32, scope.Int32), ImmutableArray.Create<string?>("X", "Y"));

    private static GridModel ParseCell(GraphScope scope, ITypeSymbol cell, string moves, Problems problems)
    {
        bool IsInt(ISymbol member) => !member.IsStatic && scope.ValueType(member)?.SpecialType == SpecialType.System_Int32;
        ISymbol? Coordinate(string name) =>
            scope.Members(cell, name).Concat(scope.Members(cell, name.ToLowerInvariant())).FirstOrDefault(IsInt);
        var (x, y) = (Coordinate("X"), Coordinate("Y"));
        var constructor = (cell as INamedTypeSymbol)?.InstanceConstructors
            .Where(candidate => TakesTwoInts(candidate) && scope.CanSee(candidate))
            .OrderBy(candidate => candidate.Parameters.Length)
            .FirstOrDefault();
        var lack = cell.TypeKind != TypeKind.Struct ? "it is not a struct"
            : x is null || y is null ? $"it has no int member '{(x is null ? "X" : "Y")}' that '{scope.Type.Name}' can read"
            : constructor is null ? "it has no constructor that takes X and Y"
            : null;
        if (lack is not null)
        {
            var message = $"'{cell.Shown()}' cannot be a cell, since {lack}. Use a struct with int members X and Y and a constructor "
                + "that takes them, or leave Vertex out for (int X, int Y).";
            problems.Report(Rules.WrongGraphShape, scope.LocationOfSetting(nameof(GraphSettings.Vertex)), message);
            return new(moves, "", "", "", HasTupleCells: false);
        }

        var takesYFirst = string.Equals(constructor!.Parameters[0].Name, "y", StringComparison.OrdinalIgnoreCase)
            || string.Equals(constructor.Parameters[1].Name, "x", StringComparison.OrdinalIgnoreCase);
        return new(moves, x!.Name, y!.Name, $"new {scope.Name(cell)}({(takesYFirst ? "y, x" : "x, y")})", HasTupleCells: false);
    }

    /// <summary>With <c>(int Row, int Column)</c> the user means Y first, and would get X first.</summary>
    private static void CheckTupleNames(GraphScope scope, ITypeSymbol? declared, Problems problems)
    {
        static bool IsNamed(IFieldSymbol part, string name) =>
            !part.IsExplicitlyNamedTupleElement || string.Equals(part.Name, name, StringComparison.OrdinalIgnoreCase);
        if (declared is INamedTypeSymbol { TupleElements: [var first, var second] } && !(IsNamed(first, "X") && IsNamed(second, "Y")))
        {
            var message = $"'{declared.Shown()}' cannot be a cell, since a grid's tuples are (int X, int Y), with the column first. "
                + "Leave Vertex out, or use a struct with int members X and Y.";
            problems.Report(Rules.WrongGraphShape, scope.LocationOfSetting(nameof(GraphSettings.Vertex)), message);
        }
    }

    private static bool TakesTwoInts(IMethodSymbol constructor) => constructor.Takes(2)
        && constructor.Parameters.Take(2).All(
            parameter => parameter is { Type.SpecialType: SpecialType.System_Int32, RefKind: RefKind.None or RefKind.In });

    private static void CheckSettings(GraphScope scope, Problems problems)
    {
        var settings = scope.Settings;
        static bool IsNoFloat(ITypeSymbol? type) => type is not null && !type.IsUnresolved() && type.AsNumber() is not { IsFloat: true };
        (string Name, bool IsWrong, string Advice)[] checks =
        [
            (nameof(settings.Weight), IsNoFloat(settings.Weight), "A diagonal is √2 long, so a grid's Weight is double or float."),
            (nameof(settings.Algebra), settings.Algebra is not null, "A grid adds its costs as numbers. Remove Algebra."),
            (nameof(settings.Directed), !settings.Directed, "A step costs what the cell that it enters does, so a grid is directed. "
                + "Its steps already go both ways. Remove Directed."),
            ("Indexing", settings.IsHashed, "A grid numbers its cells row by row. Remove Indexing."),
            (nameof(settings.Mutable), settings.Mutable, "A grid is always edited through Cells, and has no other edges. Remove Mutable."),
        ];
        foreach (var (name, _, advice) in checks.Where(check => check.IsWrong))
        {
            problems.Report(Rules.WrongGraphShape, scope.LocationOfSetting(name), advice);
        }
    }

    /// <summary>A base class may use these names for something else, so only the class's own members count.</summary>
    private static void CheckMembers(GraphScope scope, Problems problems)
    {
        (string Name, string Advice)[] ignored =
        [
            (RowParser.OutEdges, "its edges come from Cells. Remove it, or remove Grid to search your own edges"),
            (nameof(Hook.Estimate), "its estimate is built in. Remove it, or move it to a visitor"),
        ];
        foreach (var (name, advice) in ignored)
        {
            if (scope.Type.GetMembers(name).FirstOrDefault(member => member is IMethodSymbol) is { } method)
            {
                var message = $"'{scope.Type.Name}' is a grid, so '{name}' would never be called: {advice}.";
                problems.Report(Rules.WrongGraphShape, scope.LocationOf(method), message);
            }
        }
    }
}
