"""Loads the compiled library, and passes requests to it."""

from __future__ import annotations

import ctypes
import json
import os
import resource
import shutil
import threading
import warnings
from pathlib import Path
from typing import Any

_BAD_INPUT = 2
_HEAP_RANGE = "DOTNET_GCRegionRange"

# glibc's index of a CPUID leaf, a register, and the bits in it.
_FMA, _AVX2_BMI, _AVX512 = (0, 2, 12), (1, 1, 3, 5, 8), (1, 1, 16, 17, 28, 30, 31)

_Reply = ctypes.CFUNCTYPE(None, ctypes.c_char_p)
_loaded: dict[int, ctypes.CDLL] = {}


class HotNuWarning(UserWarning):
    """A reason to doubt a result, or something that was assumed in reading a file."""


def _has(leaf: int, register: int, *bits: int) -> bool:
    """Whether CPU features are usable, as glibc's <sys/platform/x86.h> reports them."""
    features = ctypes.CDLL(None)["__x86_get_cpuid_feature_leaf"]
    features.restype = ctypes.POINTER(ctypes.c_uint32)
    return all(features(leaf)[4 + register] >> bit & 1 for bit in bits)


def _widest_build() -> Path:
    """A library built for vectors that the CPU lacks would abort the interpreter."""
    if not (_has(*_FMA) and _has(*_AVX2_BMI)):
        raise ImportError("The Python package of HotNu needs an x86-64 CPU with AVX2.")
    path = Path(__file__).with_name("libhotnu-avx512.so" if _has(*_AVX512) else "libhotnu.so")
    if not path.exists():
        raise ImportError(f"{path} is missing. Install HotNu from its wheel, or with pip where the .NET SDK is present.")
    return path


def _copy_in_memory(path: Path) -> Path:
    """The descriptor stays open, so that no later copy gets the same name."""
    descriptor = os.memfd_create(path.name)
    with open(descriptor, "wb", closefd=False) as copy, path.open("rb") as original:
        shutil.copyfileobj(original, copy)
    return Path(f"/proc/self/fd/{descriptor}")


def _limit_heap(library: ctypes.CDLL) -> None:
    """Under ``ulimit -v`` the runtime would reserve so many addresses that none were left for that of a child."""
    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if limit != resource.RLIM_INFINITY and _HEAP_RANGE not in os.environ:
        os.putenv(_HEAP_RANGE, f"{limit // 4:x}")
        # The runtime reads the variable as it starts, which is at the first call.
        library.hotnu_call(b'{"command": "version"}', None, _Reply(len))
        os.unsetenv(_HEAP_RANGE)


def _library() -> ctypes.CDLL:
    """The .NET runtime in the library does not survive a fork, so a forked child loads a copy with a runtime of its own."""
    if os.getpid() not in _loaded:
        path = _widest_build()
        library = ctypes.CDLL(str(_copy_in_memory(path) if _loaded else path))
        _limit_heap(library)
        _loaded.setdefault(os.getpid(), library)
    return _loaded[os.getpid()]


def _send(request: bytes, stop: ctypes.c_int) -> tuple[int, list[bytes]]:
    # The callback is a built-in, so Ctrl-C cannot be raised in it and lost.
    texts: list[bytes] = []
    return _library().hotnu_call(request, ctypes.byref(stop), _Reply(texts.append)), texts


def _send_interruptibly(request: bytes) -> tuple[int, list[bytes]]:
    """Python handles Ctrl-C only between its own instructions, so the call runs on another thread."""
    stop = ctypes.c_int(0)
    replies: list[tuple[int, list[bytes]]] = []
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


def _exchange(command: str, long: bool, arguments: dict[str, Any]) -> tuple[Any, list[bytes]]:
    """Raises ValueError for bad input, with the message that the command line gives."""
    _library()
    request = json.dumps({"command": command, **arguments}, ensure_ascii=False).encode(errors="replace")
    code, (*batches, text) = _send_interruptibly(request) if long else _send(request, ctypes.c_int(0))
    if code != 0:
        raise (ValueError if code == _BAD_INPUT else RuntimeError)(text.decode())
    answer = json.loads(text)
    for notice in answer["notices"]:
        warnings.warn(notice, HotNuWarning, stacklevel=4)
    return answer["value"], batches


def call(command: str, *, long: bool = False, **arguments: Any) -> Any:
    return _exchange(command, long, arguments)[0]


def study(command: str, **arguments: Any) -> tuple[int, list[dict[str, str]]]:
    """The number of rows, and batches of them with a text for each column."""
    rows, batches = _exchange(command, True, arguments)
    batches.reverse()
    return rows, [json.loads(batches.pop()) for _ in range(len(batches))]
