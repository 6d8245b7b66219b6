namespace HotNu.Testing;

internal enum ModelKind
{
    TwoStates,
    ThreeStates,
    Massive,
    Thermal,
}

/// <summary>Seeded random models.</summary>
internal sealed class RandomModels(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>From where users look: weak to extreme washout, and splittings from 1e-12 to 1e-2 of the mass.</summary>
    public Card Typical(ModelKind kind)
    {
        bool massive = kind == ModelKind.Massive || (kind == ModelKind.Thermal && Coin());
        double mass = massive ? LogUniform(0.5, 100) : LogUniform(0.1, 15);
        Card card = Phases(mass, mass * LogUniform(1e-12, massive ? 1e-5 : 1e-2))
            .With("physics", massive ? "massive" : "paper")
            .With("initial", kind == ModelKind.Thermal ? "thermal" : "zero");
        return kind == ModelKind.ThreeStates
            ? WithThird(card, mass * LogUniform(1e-10, 0.3), 4, 1.5)
            : WithZ(card, "z", massive ? 4.5 : 7);
    }

    /// <summary>From all that is allowed, up to couplings of order one. A few are no perturbative model, and are drawn again.</summary>
    public Card Anywhere()
    {
        while (true)
        {
            double mass = LogUniform(Keys.LightestMass, Keys.HeaviestMass);
            double Splitting() => (Coin() ? 1 : -1) * mass * LogUniform(1e-13, 1);
            Card card = Phases(mass, Splitting())
                .With("physics", Coin() ? "massive" : "paper")
                .With("initial", random.Next(4) == 0 ? "thermal" : "zero");
            card = Coin() ? WithThird(card, Splitting(), Coin() ? 16 : 6, 3) : WithZ(card, "z", Coin() ? 18 : 8);
            try
            {
                ModelReader.Read(card);
                return card;
            }
            catch (InputException) { }
        }
    }

    private Card Phases(double mass, double splitting) =>
        Card.Parse("ordering=" + (Coin() ? "normal" : "inverted"))
            .With("M", mass)
            .With("dM", splitting)
            .With("phi1", Uniform(0, Math.Tau))
            .With("delta", Uniform(0, Math.Tau));

    private Card WithThird(Card card, double offset, double largeAngle, double smallAngle) =>
        WithZ(WithZ(WithZ(card, "z12", largeAngle), "z13", smallAngle), "z23", smallAngle)
            .With("dM3", offset)
            .With("phi2", Uniform(0, Math.Tau))
            .With("m_lightest", LogUniform(1e-5, 0.05));

    private Card WithZ(Card card, string angle, double largest) =>
        card.With("re_" + angle, Uniform(0, Math.PI)).With("im_" + angle, Uniform(-largest, largest));

    private bool Coin() => random.Next(2) == 0;

    private double Uniform(double from, double to) => double.Lerp(from, to, random.NextDouble());

    private double LogUniform(double from, double to) => Math.Exp(Uniform(Math.Log(from), Math.Log(to)));
}
