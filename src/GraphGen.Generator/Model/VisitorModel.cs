namespace GraphGen.Generator.Model;

/// <summary>One visitor of one graph class.</summary>
/// <param name="Graph">The class that gains the overloads.</param>
/// <param name="Type">The visitor's type.</param>
/// <param name="FileName">The part of its files' names that tells it from other visitors.</param>
/// <param name="IsStruct">Whether it goes by <c>ref</c>.</param>
/// <param name="Algorithms">The algorithms that it watches.</param>
/// <param name="Hooks">The hooks that it declares.</param>
internal sealed record VisitorModel(
    GraphModel Graph,
    TypeModel Type,
    string FileName,
    bool IsStruct,
    EquatableArray<AlgorithmSpec> Algorithms,
    EquatableArray<HookModel> Hooks)
{
    /// <summary>Whether the visitor has an error. Its overloads are then still declared, but they throw.</summary>
    public bool IsFaulty { get; init; }

    /// <summary>Whether it is a ref struct, and the language can promise that a span passed beside it will not be stored in it.</summary>
    public bool NeedsScopedSpans { get; init; }

    public HookModel? Find(Hook hook) => Hooks.FirstOrDefault(declared => declared.Kind == hook);
}

/// <summary>A hook that a visitor declares.</summary>
/// <param name="Kind">Which hook.</param>
/// <param name="IsStatic">Whether it is called on the type.</param>
/// <param name="ReturnsAction">Whether it returns a <c>VisitAction</c>.</param>
/// <param name="Values">What it binds by name, after its vertices.</param>
internal sealed record HookModel(Hook Kind, bool IsStatic, bool ReturnsAction, EquatableArray<HookValue> Values);
