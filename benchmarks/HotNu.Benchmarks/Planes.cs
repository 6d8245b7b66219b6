using HotNu.Results;
using HotNu.Studies;

namespace HotNu.Benchmarks;

/// <summary>
/// Finds regions in three planes, compares them among seeds, and looks for viable models outside them among random
/// ones from the ranges of the search.
/// </summary>
internal static class Planes
{
    private const int Points = 16;

    /// <summary>The share within which seeds must agree, and by which a viable model may lie beyond a bound.</summary>
    private const double Agreement = 0.05,
        Slack = 0.005;

    private static readonly Plane[] All =
    [
        new("splitting", "dM_over_M", $"M=0.5:5:{Points}:log", "U2=1e-7", "ordering=normal"),
        new("delta", "U2", $"delta=0:6:{Points}", "M=2", "ordering=normal") { Hold = ["delta"] },
        new("m_bb", "m_bb", $"M=0.1:100:{Points}:log", "ordering=inverted"),
    ];

    /// <param name="folder">Gets the table of each region.</param>
    /// <param name="draws">The number of random models in each plane.</param>
    /// <param name="names">Of the planes to take; by default all.</param>
    public static bool Run(string folder, int draws, string[] names)
    {
        Directory.CreateDirectory(folder);
        Plane[] chosen = Array.FindAll(All, plane => names.Length == 0 || names.Contains(plane.Name));
        bool[] passed = [.. chosen.Select(plane => Check(plane, folder, draws))];
        return !passed.Contains(false);
    }

    private static bool Check(Plane plane, string folder, int draws)
    {
        Slice[] slices = [];
        double seconds = Timing.CpuSeconds(() => slices = Find(plane, folder, seed: 0));
        double spread = 0;
        foreach (Slice[] others in Enumerable.Range(1, 2).Select(seed => Find(plane, folder, seed)))
        {
            spread = Math.Max(spread, slices.Zip(others, (slice, other) => slice.DistanceTo(other)).Max());
        }

        Console.WriteLine(
            $"{plane.Name}: {seconds:F0} s of CPU for {Points} points. Three seeds agree within {spread:P2}."
        );
        var random = new Random(24);
        (int outside, int viable, double furthest) = (0, 0, 0);
        for (int i = 0; i < draws; i++)
        {
            Slice slice = slices[i % slices.Length];
            Card card = Draw(plane, slice, random);
            double beyond = slice.Beyond(Measures.Named(plane.Bounded).Of(new(card)));

            // A model within the region is contained in it whatever its Y_B, and needs no solve.
            outside += beyond > 0 ? 1 : 0;
            if (beyond > 0 && IsViable(card, hasMirror: plane.Hold.Length == 0))
            {
                (viable, furthest) = (viable + 1, Math.Max(furthest, beyond));
                Console.WriteLine($"  {beyond:P2} beyond: {card.ToToml().ReplaceLineEndings("; ")}");
            }
        }

        Console.WriteLine(
            $"  Of {draws} random models, {outside} lie outside the region, and {viable} of those are viable."
        );
        return spread <= Agreement && furthest <= Slack;
    }

    private static Slice[] Find(Plane plane, string folder, int seed)
    {
        string path = Path.Combine(folder, $"{plane.Name}-{seed}.csv");
        Card card = Card.Parse([plane.Range, .. plane.Keys]);
        Region
            .Create(card.With("physics", "full"), new() { Seed = seed, Hold = plane.Hold }, plane.Bounded)
            .WriteCsv(path, new() { Threads = 1 });
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split(','))];
        double Cell(string[] row, string name) =>
            row[Array.IndexOf(rows[0], name)] is { Length: > 0 } text ? Numbers.Parse(text) : double.NaN;
        Slice SliceOf(string[][] pair) =>
            new(Cell(pair[0], plane.Ranged), Cell(pair[0], plane.Bounded), Cell(pair[1], plane.Bounded));
        return [.. rows.Skip(1).Chunk(2).Select(SliceOf)];
    }

    /// <summary>A model that a search may return, with the held keys of one point.</summary>
    private static Card Draw(Plane plane, Slice slice, Random random)
    {
        const double LargestImaginaryPart = 14;
        double Between(double from, double to) => double.Lerp(from, to, random.NextDouble());
        Card held = Card.Parse(plane.Keys).With(plane.Ranged, slice.At).With("physics", "full");
        while (true)
        {
            double imaginary = Between(-LargestImaginaryPart, LargestImaginaryPart);
            Card card = Card
                .Empty.With("dM_over_M", Math.Exp(Between(Math.Log(Splittings.Least), Math.Log(Splittings.Largest))))
                .With("re_z", Between(0, Math.PI))
                .With("phi1", Between(0, Math.Tau))
                .With("delta", Between(0, Math.Tau))
                .With(held);
            card = held.Has(Keys.U2) ? card.With("im_z_sign", Math.Sign(imaginary)) : card.With("im_z", imaginary);
            try
            {
                if (Criteria.ExcessOf(ModelReader.Read(card)).Size <= 0)
                {
                    return card;
                }
            }
            catch (InputException)
            {
                // A coupling exceeds 1.
            }
        }
    }

    /// <summary>Whether Y_B reaches the observed value, in the model or in any CP mirror image.</summary>
    private static bool IsViable(Card card, bool hasMirror)
    {
        bool Reaches(Card solved, double share) =>
            Solver.UniverseOf(solved).Outcome.Yields.Baryon is var yield
            && (hasMirror ? Math.Abs(yield) : yield) >= share * Result.ObservedBaryonYield;
        return Reaches(card.With("tolerance", 0.1), share: 0.5) && Reaches(card.With("tolerance", 1e-4), share: 1);
    }

    private sealed record Plane(string Name, string Bounded, string Range, params string[] Keys)
    {
        public string[] Hold { get; init; } = [];

        public string Ranged => Range.Split('=')[0];
    }

    /// <summary>The two bounds at one value of the ranged key. They are NaN if no model was found.</summary>
    private sealed record Slice(double At, double Lower, double Upper)
    {
        public double DistanceTo(Slice other) =>
            double.IsNaN(Lower) && double.IsNaN(other.Lower)
                ? 0
                : Math.Max(Math.Abs(other.Lower / Lower - 1), Math.Abs(other.Upper / Upper - 1));

        /// <summary>The share by which a value lies outside. It is negative within.</summary>
        public double Beyond(double value) =>
            double.IsNaN(Lower) ? double.PositiveInfinity : Math.Max(Lower / value, value / Upper) - 1;
    }
}
