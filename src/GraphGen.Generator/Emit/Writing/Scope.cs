namespace GraphGen.Generator.Emit.Writing;

/// <summary>Closes what a writer opened. The default one opened nothing.</summary>
internal readonly struct Scope(Action close) : IDisposable
{
    private readonly Action? close = close;

    /// <summary>This scope, followed by the one around it.</summary>
    public Scope Within(Scope outer)
    {
        var inner = this;
        return new(() =>
        {
            inner.Dispose();
            outer.Dispose();
        });
    }

    public void Dispose() => close?.Invoke();
}
