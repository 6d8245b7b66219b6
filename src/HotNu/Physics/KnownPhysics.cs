namespace HotNu.Physics;

/// <summary>The choices of the key <c>physics</c>.</summary>
internal static class KnownPhysics
{
    /// <summary>From the plainest to the best. The first is the default, and the last has the widest range.</summary>
    public static IReadOnlyList<IPhysics> All { get; } = [new PaperPhysics(), new MassivePhysics(), new FullPhysics()];

    public static IPhysics Paper => All[0];

    public static IPhysics Best => All[^1];

    public static IPhysics Named(string name) => All.First(physics => physics.Name == name);
}
