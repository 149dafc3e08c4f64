using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

[EditorBrowsable(EditorBrowsableState.Never)]
public static class FastArray
{
    [MethodImpl(Jit.Inline)]
    public static FastArray<T> Of<T>(T[] array) => new(array);
}
