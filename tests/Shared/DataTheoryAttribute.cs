namespace GraphGen.Testing;

/// <summary>A theory that reads the <see cref="DataFolder"/>, and is skipped without it.</summary>
internal sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() =>
        Skip = DataFolder.IsSet ? null : $"Set {DataFolder.Variable} to the folder of real graphs to run this test.";
}
