"""What the functions return."""

from __future__ import annotations

import dataclasses
import functools
from typing import Any, Dict, Mapping, Sequence

import numpy as np
import numpy.typing as npt

from . import _keys, _native


class Table(Dict[str, npt.NDArray[Any]]):
    """Flat columns by name, which ``pandas.DataFrame`` takes as they are.

    ``shape`` is that of the broadcast arrays of a scan, so ``t["Y_B"].reshape(t.shape)`` is a grid again.
    """

    shape: tuple[int, ...]

    def __init__(self, columns: Mapping[str, Sequence[Any] | npt.NDArray[Any]], shape: tuple[int, ...] = ()) -> None:
        super().__init__({name: np.asarray(values) for name, values in columns.items()})
        size = len(next(iter(self.values()), ()))
        self.shape = shape if shape and np.prod(shape) == size else (size,)


def table_of_batches(rows: int, batches: Sequence[Mapping[str, str]], shape: tuple[int, ...] = ()) -> Table:
    def cells(name: str) -> list[str]:
        return "".join(batch[name] for batch in batches).split(_keys.SEPARATOR)[:-1]

    table = Table({name: _column(name, cells(name)) for name in batches[0]}, shape)
    if len(table["status"]) != rows:
        raise MemoryError(f"only {len(table['status'])} of {rows} rows could be received.")
    return table


def _column(name: str, cells: Sequence[str]) -> npt.NDArray[Any]:
    """Numbers where all cells are numbers, with NaN for an empty one; else text."""
    if len(cells) > 1 and cells.count(cells[0]) == len(cells):
        return np.repeat(_column(name, cells[:1]), len(cells))
    try:
        if name.startswith("h_"):
            return np.array([complex(cell.replace("i", "j")) for cell in cells])
        if name not in ("warnings", "limited_by"):
            return np.array([float(cell or "nan") for cell in cells])
    except ValueError:
        pass
    return np.array(cells, dtype=object)


@dataclasses.dataclass(frozen=True, eq=False)
class Result:
    """One solved model. The fields have the names of ``hotnu solve --json``."""

    Y_B: float
    Y_B_error: float
    eta_B: float
    Y_e: float
    Y_mu: float
    Y_tau: float
    U2: float
    U2_e: float
    U2_mu: float
    U2_tau: float
    status: str
    masses: list[float] = dataclasses.field(repr=False)
    h_re: list[list[float]] = dataclasses.field(repr=False)
    h_im: list[list[float]] = dataclasses.field(repr=False)
    steps: int = dataclasses.field(repr=False)
    modes: int = dataclasses.field(repr=False)
    inputs: dict[str, Any] = dataclasses.field(repr=False)
    warnings: list[str] = dataclasses.field(repr=False)
    version: str = dataclasses.field(repr=False)
    format_version: int = dataclasses.field(repr=False)

    @staticmethod
    def from_json(members: Mapping[str, Any]) -> Result:
        """The result of an object that ``hotnu solve --json`` has printed."""
        return _result_type(tuple(members))(**members)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"this result has no '{name}'. A key such as observables=True may have to ask for it.")

    def __reduce__(self) -> tuple[Any, ...]:
        return Result.from_json, (dict(vars(self)),)

    @property
    def h(self) -> npt.NDArray[np.complex128]:
        """The Yukawa couplings, with a row for each sterile state."""
        return np.array(self.h_re, dtype=np.complex128) + 1j * np.array(self.h_im)

    def history(self) -> Table:
        """The yields and the integrated density matrices against T."""
        return Table(_native.call("history", **_keys.model(self.inputs, {})))

    def spectra(self, *temperatures: npt.ArrayLike) -> Table:
        """The density matrices over n_F against k/T, at each temperature in GeV."""
        at = [_keys.text(t) for some in temperatures for t in np.ravel(some)]
        return Table(_native.call("spectra", at=at, **_keys.model(self.inputs, {})))


@functools.lru_cache(maxsize=None)
def _result_type(names: tuple[str, ...]) -> type[Result]:
    """Result itself, or a subclass with the further fields that a key has asked for."""
    further = [(name, Any) for name in names if name not in Result.__dataclass_fields__]
    if not further:
        return Result
    return dataclasses.make_dataclass("Result", further, bases=(Result,), frozen=True, eq=False)
