namespace GraphGen.Runtime;

/// <summary>Where a <see cref="Sequence{T}"/> reads its items.</summary>
internal interface IItems<out T>
{
    T ItemAt(int position);
}
