"""Samples the models of mass 1 GeV that give the observed baryon asymmetry. The argument is the number of steps."""

import sys
import warnings

import emcee
import hotnu
import matplotlib.pyplot as plt
import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]

# Flat priors on log10(dM/GeV), Re z, Im z, phi1 and delta.
LOW = np.array([-10, 0, -6, 0, 0])
HIGH = np.array([-2, np.pi, 6, 2 * np.pi, 2 * np.pi])
WALKERS = 64

# The rates are far less certain than the measurement, so the width is ours to choose.
OBSERVED, WIDTH = 8.70e-11, 0.2 * 8.70e-11


def solve(points: Array) -> hotnu.Table:
    log_splitting, re_z, im_z, phi1, delta = points.T
    angles = dict(re_z=re_z, im_z=im_z, phi1=phi1, delta=delta)
    return hotnu.scan(M=1, ordering="normal", physics="massive", dM=10 ** log_splitting, **angles)


def log_posterior(points: Array) -> Array:
    inside = np.all((points > LOW) & (points < HIGH), axis=1)
    table = solve(np.clip(points, LOW, HIGH))
    return np.where(inside & (table["status"] == "ok"), -0.5 * ((table["Y_B"] - OBSERVED) / WIDTH) ** 2, -np.inf)


warnings.simplefilter("once", hotnu.HotNuWarning)
steps = int(sys.argv[1]) if len(sys.argv) > 1 else 2000
np.random.seed(1)
candidates = np.random.uniform(LOW, HIGH, (50 * WALKERS, len(LOW)))
sampler = emcee.EnsembleSampler(WALKERS, len(LOW), log_posterior, vectorize=True, moves=emcee.moves.DEMove(gamma0=0.03))
sampler.run_mcmc(candidates[np.argsort(log_posterior(candidates))[-WALKERS:]], steps)
print(f"Mean acceptance: {sampler.acceptance_fraction.mean():.2f}")

posterior = solve(sampler.get_chain(discard=steps // 4, thin=10, flat=True))
plt.loglog(posterior["dM"], posterior["U2"], ".", markersize=2)
plt.xlabel(r"$\Delta M$ / GeV")
plt.ylabel("$U^2$")
plt.savefig("posterior.png", dpi=150)
