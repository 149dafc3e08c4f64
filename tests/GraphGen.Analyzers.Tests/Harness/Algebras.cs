namespace GraphGen.Analyzers.Tests.Harness;

internal static class Algebras
{
    public const string Widest = """
        static class Widest
        {
            public const int Zero = int.MaxValue, Infinity = 0;
            public static int Combine(int distance, int weight) => Math.Min(distance, weight);
            public static bool Less(int a, int b) => a > b;
        }
        """;

    /// <summary>Has no <c>Combine(distance, distance)</c>.</summary>
    public const string Counted = """
        static class Counted
        {
            public static readonly (double Cost, int Hops) Zero = (0, 0), Infinity = (double.MaxValue, 0);
            public static (double, int) Combine((double Cost, int Hops) distance, double weight) =>
                (distance.Cost + weight, distance.Hops + 1);
            public static bool Less((double, int) a, (double, int) b) => a.CompareTo(b) < 0;
        }
        """;
}
