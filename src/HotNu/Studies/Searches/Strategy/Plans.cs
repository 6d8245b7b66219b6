using HotNu.Kinetics;
using HotNu.Numerics.Optimisation;

namespace HotNu.Studies;

/// <summary>
/// The effort of each kind of search. These numbers are tuned: they change how surely a search finds the best model and
/// how long it takes, but never whether a model that it returns is right. The benchmarks <c>recovery</c> and
/// <c>planes</c> measure both, so run them after any change.
/// </summary>
internal static class Plans
{
    public static readonly Resolution Finest = new(Level: 5, Modes: 24);

    private static readonly Resolution Coarse = new(Level: 2, Modes: 8),
        Medium = new(Level: 3, Modes: 16),
        Fine = new(Level: 3, Modes: 24);

    /// <summary>For a goal or conditions that need a solve.</summary>
    public static Plan Solved { get; } =
        new(
            Survey: 1500,
            new(Coarse, new(Survivors: 12, Newcomers: 0, Evaluations: 150, Tolerance: 0.03), Stiffness: 4),
            new(Coarse, new(Survivors: 5, Newcomers: 3, Evaluations: 250, Tolerance: 0.02), Stiffness: 8),
            new(Medium, new(Survivors: 3, Newcomers: 1, Evaluations: 250, Tolerance: 0.01), Stiffness: 8),
            new(Finest, new(Survivors: 1, Newcomers: 0, Evaluations: 250, Tolerance: 0.005), Stiffness: 20)
        );

    /// <summary>
    /// For the way from the model at a bound to the very top of its peak. It is so stiff that it trades no Y_B at all,
    /// since near a cancellation a per cent of Y_B can be worth any extent.
    /// </summary>
    public static Plan Polish { get; } =
        new(
            Survey: 0,
            new PlannedRound(Fine, new(Survivors: 1, Newcomers: 0, Evaluations: 1000, Tolerance: 5e-4), Stiffness: 1e6)
        )
        {
            Spread = 0.05,
            Aim = 1.25 * BoundSearch.Margin,
        };

    /// <summary>For the least χ² at which some conditions can be met, which takes no solve.</summary>
    public static Round[] LeastChiSquared { get; } =
    [
        new(Survivors: 4, Newcomers: 0, Evaluations: 300, Tolerance: 0.03),
        new(Survivors: 1, Newcomers: 0, Evaluations: 1500, Tolerance: 1e-3),
    ];

    /// <summary>For the largest Y_B.</summary>
    public static Plan Yield(int states) =>
        states == 2
            ? new(
                Survey: 400,
                new(Coarse, new(Survivors: 16, Newcomers: 0, Evaluations: 60, Tolerance: 0.02)),
                new(Coarse, new(Survivors: 6, Newcomers: 6, Evaluations: 100, Tolerance: 0.01)),
                new(Fine, new(Survivors: 3, Newcomers: 0, Evaluations: 150, Tolerance: 0.002))
            )
            : new(
                Survey: 600,
                new(Coarse, new(Survivors: 12, Newcomers: 0, Evaluations: 200, Tolerance: 0.05)),
                new(Coarse, new(Survivors: 6, Newcomers: 6, Evaluations: 600, Tolerance: 0.03)),
                new(Medium, new(Survivors: 4, Newcomers: 2, Evaluations: 800, Tolerance: 0.02)),
                new(Finest, new(Survivors: 2, Newcomers: 0, Evaluations: 400, Tolerance: 0.01))
            );

    /// <summary>For one end of a viable range. The seesaw limit needs no thorough search.</summary>
    public static Plan Bound(int states, bool thorough) =>
        (states, thorough) switch
        {
            (2, true) => new(
                Survey: 600,
                new(Coarse, new(Survivors: 16, Newcomers: 0, Evaluations: 150, Tolerance: 0.03), Stiffness: 1),
                new(Coarse, new(Survivors: 6, Newcomers: 6, Evaluations: 200, Tolerance: 0.01), Stiffness: 2),
                new(Fine, new(Survivors: 3, Newcomers: 2, Evaluations: 200, Tolerance: 0.005), Stiffness: 4),
                new(Fine, new(Survivors: 2, Newcomers: 0, Evaluations: 250, Tolerance: 0.001), Stiffness: 10)
            ),
            (2, false) => new(
                Survey: 300,
                new(Coarse, new(Survivors: 8, Newcomers: 0, Evaluations: 120, Tolerance: 0.03), Stiffness: 1),
                new(Coarse, new(Survivors: 3, Newcomers: 3, Evaluations: 150, Tolerance: 0.01), Stiffness: 2),
                new(Fine, new(Survivors: 2, Newcomers: 0, Evaluations: 200, Tolerance: 0.002), Stiffness: 8)
            ),
            (_, true) => new(
                Survey: 2000,
                new(Coarse, new(Survivors: 24, Newcomers: 0, Evaluations: 450, Tolerance: 0.05), Stiffness: 1),
                new(Coarse, new(Survivors: 8, Newcomers: 4, Evaluations: 800, Tolerance: 0.03), Stiffness: 1),
                new(Medium, new(Survivors: 2, Newcomers: 0, Evaluations: 700, Tolerance: 0.02), Stiffness: 3)
            ),
            (_, false) => new(
                Survey: 500,
                new(Coarse, new(Survivors: 6, Newcomers: 0, Evaluations: 300, Tolerance: 0.05), Stiffness: 1),
                new(Coarse, new(Survivors: 2, Newcomers: 1, Evaluations: 500, Tolerance: 0.01), Stiffness: 2),
                new(Medium, new(Survivors: 1, Newcomers: 0, Evaluations: 400, Tolerance: 0.005), Stiffness: 6)
            ),
        };

    /// <summary>For one cell of the flavour triangle, which also starts from the best models of the whole.</summary>
    public static Plan Cell(int states) =>
        states == 2
            ? new(
                Survey: 150,
                new(Coarse, new(Survivors: 8, Newcomers: 0, Evaluations: 150, Tolerance: 0.03), Stiffness: 1),
                new(Coarse, new(Survivors: 3, Newcomers: 3, Evaluations: 200, Tolerance: 0.01), Stiffness: 2),
                new(Fine, new(Survivors: 2, Newcomers: 0, Evaluations: 250, Tolerance: 0.003), Stiffness: 6)
            )
            : new(
                Survey: 100,
                new(Coarse, new(Survivors: 4, Newcomers: 0, Evaluations: 400, Tolerance: 0.05), Stiffness: 1),
                new(Medium, new(Survivors: 1, Newcomers: 0, Evaluations: 800, Tolerance: 0.03), Stiffness: 2)
            );

    /// <summary>For an end of the theory band, which starts from the climbers of the end that it belongs to.</summary>
    public static Plan Band(int states) =>
        new(
            Survey: 0,
            new(Coarse, new(Survivors: 4, Newcomers: 0, Evaluations: 60 * (states - 1), Tolerance: 0.02), Stiffness: 2),
            new(
                Medium,
                new(Survivors: 1, Newcomers: 0, Evaluations: 150 * (states - 1), Tolerance: 0.003),
                Stiffness: 8
            )
        );
}
