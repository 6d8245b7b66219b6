"""Loads the compiled library, and passes requests to it."""

from __future__ import annotations

import ctypes
import functools
import json
import threading
import warnings
from pathlib import Path
from typing import Any

_BAD_INPUT = 2


class HotNuWarning(UserWarning):
    """A reason to doubt a result, or something that was assumed in reading a file."""


def _load(name: str) -> ctypes.CDLL:
    path = Path(__file__).with_name(name)
    if not path.exists():
        raise ImportError(f"{path} is missing. Install HotNu from its wheel, or with pip where the .NET SDK is present.")
    return ctypes.CDLL(str(path))


@functools.lru_cache(maxsize=None)
def _library() -> ctypes.CDLL:
    # A library built for vectors that the CPU lacks would abort the interpreter.
    flags = Path("/proc/cpuinfo").read_text().split()
    if not all(flag in flags for flag in ("avx2", "fma", "bmi2")):
        raise ImportError("The Python package of HotNu needs an x86-64 CPU with AVX2.")
    library = _load("libhotnu.so")
    if library.hotnu_has_avx512():
        library = _load("libhotnu-avx512.so")
    library.hotnu_call.argtypes = [ctypes.c_char_p, ctypes.POINTER(ctypes.c_int), ctypes.POINTER(ctypes.c_void_p)]
    library.hotnu_free.argtypes = [ctypes.c_void_p]
    library.hotnu_free.restype = None
    return library


def _send(request: bytes, stop: ctypes.c_int) -> tuple[int, bytes]:
    answer = ctypes.c_void_p()
    code = _library().hotnu_call(request, ctypes.byref(stop), ctypes.byref(answer))
    try:
        return code, ctypes.string_at(answer)
    finally:
        _library().hotnu_free(answer)


def _send_interruptibly(request: bytes) -> tuple[int, bytes]:
    """Python handles Ctrl-C only between its own instructions, so the call runs on another thread."""
    stop = ctypes.c_int(0)
    replies: list[tuple[int, bytes]] = []
    done = threading.Event()

    def work() -> None:
        try:
            replies.append(_send(request, stop))
        finally:
            done.set()

    worker = threading.Thread(target=work)
    worker.start()
    try:
        while not done.wait(0.1):
            pass
    finally:
        stop.value = 1
        worker.join()
    return replies[0]


def warn(message: str) -> None:
    """Warns at the line that called the public function which called this one."""
    warnings.warn(message, HotNuWarning, stacklevel=3)


def call(command: str, *, long: bool = False, **arguments: Any) -> Any:
    """Raises ValueError for bad input, with the message that the command line gives."""
    _library()
    request = json.dumps({"command": command, **arguments}, ensure_ascii=False).encode(errors="replace")
    code, text = _send_interruptibly(request) if long else _send(request, ctypes.c_int(0))
    if code != 0:
        raise (ValueError if code == _BAD_INPUT else RuntimeError)(text.decode())
    answer = json.loads(text)
    for notice in answer["notices"]:
        warnings.warn(notice, HotNuWarning, stacklevel=3)
    return answer["value"]
