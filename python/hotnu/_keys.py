"""Python values as the text of a card. The library does all the checking."""

from __future__ import annotations

import os
from typing import Any, Iterable, Mapping, Union

import numpy as np

CardLike = Union[str, "os.PathLike[str]", Mapping[str, Any], None]

# Between the values of an array or a column.
SEPARATOR = "\x1f"


def text(value: Any) -> str:
    if type(value) is float:
        return str(value)
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.tolist()
    if isinstance(value, str):
        return value.replace(SEPARATOR, " ")
    if isinstance(value, Iterable) and not isinstance(value, (bytes, Mapping)):
        return f"[{','.join(map(text, value))}]"
    return str(value)


def assignments(keys: Mapping[str, Any]) -> list[str]:
    return [f"{key}={text(value)}" for key, value in keys.items()]


def model(card: CardLike, keys: Mapping[str, Any]) -> dict[str, Any]:
    """The part of a request that says which model is meant."""
    if card is None or isinstance(card, Mapping):
        return {"card": None, "base": assignments(card or {}), "keys": assignments(keys)}
    return {"card": os.fsdecode(card), "base": [], "keys": assignments(keys)}


def split_arrays(keys: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, str], tuple[int, ...]]:
    """The single values; each array, broadcast and flattened to text; and the shape of the broadcast."""
    arrays = {key: np.asarray(value) for key, value in keys.items() if np.ndim(value) > 0}
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{key} {array.shape}" for key, array in arrays.items())
        raise ValueError(f"the arrays have shapes that do not broadcast: {shapes}.") from None
    if not 0 < np.prod(shape, dtype=float) <= 1e9:
        raise ValueError(f"the arrays broadcast to the shape {shape}. It must hold from 1 to 1e9 points.")
    columns = {
        key: SEPARATOR.join(map(text, np.broadcast_to(array, shape).ravel().tolist())) for key, array in arrays.items()
    }
    return {key: value for key, value in keys.items() if key not in arrays}, columns, shape
