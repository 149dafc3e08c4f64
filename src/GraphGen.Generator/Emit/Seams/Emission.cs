using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Seams.Sums;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams;

/// <summary>One file being written: for which graph and visitor, and the three seams that its loops are written against.</summary>
internal sealed class Emission(CodeWriter code, GraphModel model, VisitorModel? visitor)
{
    public CodeWriter Code { get; } = code;

    public GraphModel Model { get; } = model;

    public VisitorModel? Visitor { get; } = visitor;

    public bool IsFaulty => Model.IsFaulty || Visitor is { IsFaulty: true };

    /// <summary>Whether any exact method may run: the graph is stored, and no visitor watches the order of work.</summary>
    public bool IsFreeToChoose => Model.IsStored && Visitor is null;

    /// <summary>The visitor's part of a parameter list, with its leading comma; empty if there is none.</summary>
    public string VisitorParameter => Visitor is null ? "" : $", {(Visitor.IsStruct ? "ref " : "")}{Visitor.Type} visitor";

    public string VisitorArgument => Visitor is null ? "" : Visitor.IsStruct ? ", ref visitor" : ", visitor";

    public Arithmetic Arithmetic => Arithmetic.For(Code, Model);

    /// <summary>The expression, inside a public method, for the map of the vertices that a form of call works on.</summary>
    public string VertexMap(CallForm form) => Model switch
    {
        { IsStored: true } => $"{GeneratedNames.Storage}.VertexMap",
        { Numbering: Numbering.Hashed } when form.NeedsEveryVertex => $"{GeneratedNames.AllVertices}(call)",
        _ => $"{GeneratedNames.Vertices}(call)",
    };

    /// <summary>The statement, inside a public method, that runs a loop.</summary>
    public string Run(string loop, string arguments) => $"{loop}({arguments}, call.Workspace{VisitorArgument});";

    /// <summary>Opens a private method that holds a loop. It takes a workspace and the visitor after its own parameters.</summary>
    /// <param name="name">The method's name.</param>
    /// <param name="parameters">Its own parameters.</param>
    /// <param name="vertexMap">How it gets the vertex map from those.</param>
    /// <param name="returns">Its return type.</param>
    public Loop OpenLoop(string name, string parameters, string vertexMap, string returns = "void")
    {
        // On the user's own graph, tiered compilation pays: its profile lets the JIT inline their interface calls.
        var attribute = Model.IsStored ? "[global::System.Runtime.CompilerServices.MethodImpl(Jit.HotLoop)]\n" : "";
        var body = Code.Method($"{attribute}private {returns} {name}({parameters}, Workspace workspace{VisitorParameter})");
        var vertices = new VertexAccess(Code, Model, vertexMap);
        var graph = Model.IsStored ? RowsAccess.OfStorage(Code, Model, vertices) : (GraphAccess)new OwnAccess(Code, Model, vertices);
        return new(body, Code, graph, new(Code, Model, Visitor, vertices));
    }
}

/// <summary>The inside of one loop method.</summary>
internal sealed record Loop(Scope Body, CodeWriter Code, GraphAccess Graph, Hooks Hooks) : IDisposable
{
    public void Deconstruct(out CodeWriter code, out GraphAccess graph, out Hooks hooks) => (code, graph, hooks) = (Code, Graph, Hooks);

    public void Dispose() => Body.Dispose();
}
