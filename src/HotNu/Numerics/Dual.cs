namespace HotNu.Numerics;

/// <summary>A number with its first derivatives by two variables.</summary>
internal readonly record struct Dual(double Value, double ByFirst, double BySecond)
{
    public static implicit operator Dual(double constant) => new(constant, 0, 0);

    public static Dual operator +(Dual a, Dual b) =>
        new(a.Value + b.Value, a.ByFirst + b.ByFirst, a.BySecond + b.BySecond);

    public static Dual operator -(Dual a, Dual b) =>
        new(a.Value - b.Value, a.ByFirst - b.ByFirst, a.BySecond - b.BySecond);

    public static Dual operator -(Dual a) => new(-a.Value, -a.ByFirst, -a.BySecond);

    public static Dual operator *(Dual a, Dual b) =>
        new(a.Value * b.Value, a.ByFirst * b.Value + a.Value * b.ByFirst, a.BySecond * b.Value + a.Value * b.BySecond);

    /// <summary>f(this), given f and its slope at <see cref="Value"/>.</summary>
    public Dual Chain(double value, double slope) => new(value, slope * ByFirst, slope * BySecond);
}
