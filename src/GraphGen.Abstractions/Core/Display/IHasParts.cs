namespace GraphGen.Runtime;

/// <summary>
/// Says once what a value holds, for its JSON (<see cref="ResultConverter"/>) and its debugger view (<see cref="ResultView"/>).
/// </summary>
internal interface IHasParts
{
    /// <summary>It must not throw in any state: a part that does not exist is null.</summary>
    Part Parts { get; }
}
