"""Searches for models that give the observed asymmetry."""

from __future__ import annotations

import dataclasses
from typing import Any

from . import _keys, _studies
from ._keys import CardLike
from ._results import Result, Table

__all__ = ["Fit", "Search", "fit", "flavours", "region", "search"]


@dataclasses.dataclass(frozen=True, eq=False)
class Fit:
    """Each value of ``key`` at which Y_B equals ``target``, its result, and the result that came closest."""

    key: str
    target: float
    values: list[float]
    solutions: list[Result]
    closest: Result


@dataclasses.dataclass(frozen=True, eq=False)
class Search:
    """The answer of ``search``, with the names of ``hotnu search --json``.

    ``model`` has the observed Y_B if ``found``, and else the largest that was reached. It is None where the neutrino
    data forbid the mixings, or where no model that has them may be returned; ``reason`` says which.
    """

    found: bool
    largest_Y_B: float | None
    model: Result | None
    forbidden: bool
    reason: str | None


def fit(
    card: CardLike = None,
    /,
    *,
    vary: str | tuple[str, float, float],
    target: float | None = None,
    threads: int | None = None,
    **keys: Any,
) -> Fit:
    """Finds every value of one key at which Y_B equals ``target``, by default the observed value.

    ``vary`` is ``("dM", 1e-10, 1e-3)`` or ``"dM=1e-10:1e-3"``.
    """
    interval = vary if isinstance(vary, str) else f"{vary[0]}={':'.join(map(_keys.text, vary[1:]))}"
    answer = _studies.run("fit", card, dict(keys, vary=interval, target=target, threads=threads), arrays=False)
    assert not isinstance(answer, Table)
    solutions = [Result.from_json(one) for one in answer["solutions"]]
    return Fit(answer["key"], answer["target"], answer["values"], solutions, Result.from_json(answer["closest"]))


def search(
    card: CardLike = None,
    /,
    states: int | None = None,
    unexcluded: bool = False,
    seed: int | None = None,
    *,
    threads: int | None = None,
    **keys: Any,
) -> Search | Table:
    """Finds a model with the observed Y_B, given ``M`` and any of ``U2``, ``U2_e``, ``U2_mu`` and ``U2_tau``.

    Every other key that is given is held. ``states`` is 2, unless a third state's key is given.
    Arrays, ranges or a table give a row for each target.
    """
    answer = _studies.run("search", card, dict(keys, states=states, unexcluded=unexcluded, seed=seed, threads=threads))
    if isinstance(answer, Table):
        return answer
    model = None if answer["model"] is None else Result.from_json(answer["model"])
    return Search(answer["found"], answer["largest_Y_B"], model, answer["forbidden"], answer["reason"])


def flavours(
    card: CardLike = None,
    /,
    states: int | None = None,
    unexcluded: bool = False,
    seed: int | None = None,
    *,
    cells: int | None = None,
    threads: int | None = None,
    **keys: Any,
) -> Table:
    """At one mass ``M``, the model of largest viable mixing in each allowed cell of U2_e : U2_mu : U2_tau."""
    options = dict(states=states, unexcluded=unexcluded, seed=seed, cells=cells, threads=threads)
    return _studies.table("flavours", card, dict(keys, **options), arrays=False)


def region(
    card: CardLike = None,
    /,
    *,
    mixing: str | None = None,
    states: int | None = None,
    unexcluded: bool = False,
    seed: int | None = None,
    threads: int | None = None,
    **keys: Any,
) -> Table:
    """For each mass ``M``, the models of smallest and largest mixing that reach the observed Y_B."""
    options = dict(mixing=mixing, states=states, unexcluded=unexcluded, seed=seed, threads=threads)
    return _studies.table("region", card, dict(keys, **options), arrays=False)
