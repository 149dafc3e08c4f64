using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Parsing;

/// <summary>
/// Finds the array or list of rows behind an <c>OutEdges</c>, so that a loop can prefetch from it. It goes by types, so that
/// editing a body regenerates nothing, and takes only what can be read without running the user's code.
/// </summary>
internal static class RowTable
{
    public static RowTableModel? Find(GraphScope scope, ITypeSymbol element) => (
        from field in scope.Type.WithBaseTypes().SelectMany(type => type.GetMembers()).OfType<IFieldSymbol>()
        let row = ItemOf(field.Type)
        where ItemOf(row) is { } item && scope.AreSame(item, element) && !field.Type.IsLocalToFile()
        let value = Read(scope, field)
        where value is not null
        select new RowTableModel(scope.Name(field.Type), value, HoldsLists: row is not IArrayTypeSymbol)).FirstOrDefault();

    private static ITypeSymbol? ItemOf(ITypeSymbol? list) =>
        list is IArrayTypeSymbol { IsSZArray: true } array ? array.ElementType : list.ArgumentOf("System.Collections.Generic.List");

    private static string? Read(GraphScope scope, IFieldSymbol field)
    {
        // The field that captures a parameter of a primary constructor.
        if (field.Name is ['<', .. var parameter, '>', 'P'])
        {
            return field.ContainingType.IsSame(scope.Type) ? GraphScope.Escape(parameter) : null;
        }

        var member = field.AssociatedSymbol ?? field;
        var isInReach = member.IsSame(scope.Members(member.Name).FirstOrDefault()) && scope.ValueType(member) is not null;
        var isObsolete = member.AttributesNamed("System.ObsoleteAttribute").Any();
        return isInReach && member.CanBeReferencedByName && RunsNoCode(member) && !isObsolete ? scope.Access(member) : null;
    }

    private static bool RunsNoCode(ISymbol member) => member is IFieldSymbol
        || (member is IPropertySymbol { IsVirtual: false, IsOverride: false, GetMethod.DeclaringSyntaxReferences: [var getter] }
            && getter.GetSyntax() is ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null });
}
