"""Loads the library: native code on Linux, and elsewhere assemblies for the .NET runtime that lies beside them."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import os
import shutil
import signal
import sys
from pathlib import Path
from typing import Any, Callable, Generator, Iterator, Optional

import _hotnu_command

# The code that Exports.Call returns, and the texts that it gave.
Reply = tuple[int, list[bytes]]
# Calls a user's function for the library; see PythonFamily.cs.
Answer = Optional[Callable[[bytes], bytes]]
# Takes a request, a flag that another thread sets to stop it, and what answers the library's questions.
Send = Callable[[bytes, ctypes.c_int, Answer], Reply]

_FOLDER = Path(_hotnu_command.FOLDER)
_HEAP_RANGE = "DOTNET_GCRegionRange"
# HostInvalidState and CoreHostIncompatibleConfig, among the status codes of hostfxr.
_OTHER_RUNTIME_LOADED = (0x800080A3, 0x800080A5)

_TakeText = ctypes.CFUNCTYPE(None, ctypes.c_char_p)
_Ask = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int)
_Call = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_char_p, ctypes.POINTER(ctypes.c_int), _TakeText, _Ask)


def is_native() -> bool:
    return (_FOLDER / "libhotnu.so").exists()


def load(forked: bool) -> Send:
    """Only the native library can be loaded again after a fork."""
    if not os.path.exists(_hotnu_command.PROGRAM):
        raise ImportError(_hotnu_command.MISSING)
    with _limited_heap(), _signals_kept():
        call = _native_call(forked) if is_native() else _managed_call()
    return functools.partial(_send, call)


def _send(call: Any, request: bytes, stop: ctypes.c_int, answer: Answer) -> Reply:
    """The library calls back now and then, and Python raises Ctrl-C there. That stops the call, and is raised again."""
    texts: list[bytes] = []
    raised: list[BaseException] = []

    def collect() -> Generator[None, bytes | None, None]:
        while True:
            text = yield
            if text is not None:
                texts.append(text)

    # A plain function could be interrupted before its try begins, and ctypes would lose the exception.
    def guard() -> Generator[None, bytes | None, None]:
        while True:
            try:
                yield from collect()
            except GeneratorExit:
                return
            except BaseException as error:
                stop.value = 1
                raised.append(error)

    receiver = guard()
    next(receiver)
    ask = _Ask(0) if answer is None else _Ask(_asking(answer, raised))
    code = 0 if raised else call(request, ctypes.byref(stop), _TakeText(receiver.send), ask)
    receiver.close()
    if raised:
        raise raised[0]
    return code, texts


def _asking(answer: Callable[[bytes], bytes], raised: list[BaseException]) -> Callable[[int, int], int | None]:
    """The library asks one question at a time, and reads each answer before the next. None makes it stop."""
    last = b""

    def ask(question: int, length: int) -> int | None:
        nonlocal last
        try:
            if not raised:
                last = answer(ctypes.string_at(question, length))
        except BaseException as error:
            raised.append(error)
        return None if raised else ctypes.cast(ctypes.c_char_p(last), ctypes.c_void_p).value

    return ask


@contextlib.contextmanager
def _limited_heap() -> Iterator[None]:
    """Under ``ulimit -v`` a starting runtime would reserve so many addresses that none were left for a child's."""
    with contextlib.ExitStack() as undo:
        if sys.platform == "linux":
            import resource

            limit = resource.getrlimit(resource.RLIMIT_AS)[0]
            if limit != resource.RLIM_INFINITY and _HEAP_RANGE not in os.environ:
                os.putenv(_HEAP_RANGE, f"{limit // 4:x}")
                undo.callback(os.unsetenv, _HEAP_RANGE)
        yield


@contextlib.contextmanager
def _signals_kept() -> Iterator[None]:
    """.NET's handlers send these signals on to the process that started it, so ending a child would end its parent."""
    with contextlib.ExitStack() as undo:
        if sys.platform != "win32":
            # Unlike signal.signal, this works on any thread. The buffer is larger than any system's struct sigaction.
            sigaction = ctypes.CDLL(None).sigaction
            for number in signal.SIGINT, signal.SIGQUIT, signal.SIGTERM:
                action = ctypes.create_string_buffer(512)
                if sigaction(number, None, action) == 0:
                    undo.callback(sigaction, number, action, None)
        yield


def _native_call(forked: bool) -> Any:
    path = _widest_library()
    library = ctypes.CDLL(str(_copy_in_memory(path) if forked else path))
    library.hotnu_locate(os.fsencode(_FOLDER))
    return library.hotnu_call


def _widest_library() -> Path:
    """A library built for vectors that the CPU lacks would abort the interpreter; see Launcher/cpu.h."""
    choose = ctypes.CDLL(str(_FOLDER / "libhotnu-cpu.so")).hotnu_choose_library
    choose.restype = ctypes.c_bool
    folder = os.fsencode(_FOLDER)
    text = ctypes.create_string_buffer(len(folder) + 1000)
    if not choose(folder, text, ctypes.c_size_t(len(text))):
        raise ImportError(text.value.decode())
    return Path(os.fsdecode(text.value))


def _copy_in_memory(path: Path) -> Path:
    """A copy loads as another library. Its descriptor stays open, so that no later copy gets the same name."""
    # Python has no os.memfd_create if it was built for an old glibc, as conda's is.
    close_on_exec = 1
    descriptor = ctypes.CDLL(None, use_errno=True).memfd_create(os.fsencode(path.name), close_on_exec)
    if descriptor < 0:
        raise OSError(ctypes.get_errno(), f"a forked process cannot copy {path.name}. Use the start method 'spawn'.")
    with open(descriptor, "wb", closefd=False) as copy, path.open("rb") as original:
        shutil.copyfileobj(original, copy)
    return Path(f"/proc/self/fd/{descriptor}")


def _managed_call() -> Any:
    """Starts .NET in this process through hostfxr, its hosting library, and asks it for Exports.Call."""
    get_function_pointer, unmanaged_callers_only = 6, ctypes.c_void_p(-1)
    host = ctypes.CDLL(str(_hostfxr()))
    context, finder, call = ctypes.c_void_p(), ctypes.c_void_p(), ctypes.c_void_p()

    assembly = _host_text(str(_FOLDER / "hotnu.dll"))
    _require(host.hostfxr_initialize_for_dotnet_command_line(1, ctypes.byref(assembly), None, ctypes.byref(context)))
    _require(host.hostfxr_get_runtime_delegate(context, get_function_pointer, ctypes.byref(finder)))
    find = ctypes.cast(finder, ctypes.CFUNCTYPE(ctypes.c_int, *[ctypes.c_void_p] * 6))
    exports, method = _host_text("HotNu.Native.Exports, libhotnu"), _host_text("Call")
    _require(find(exports, method, unmanaged_callers_only, None, None, ctypes.byref(call)))
    return ctypes.cast(call, _Call)


def _hostfxr() -> Path:
    """A published folder has its own. A plain build uses the newest of the installed .NET."""
    name = {"win32": "hostfxr.dll", "darwin": "libhostfxr.dylib"}.get(sys.platform, "libhostfxr.so")
    if (_FOLDER / name).exists():
        return _FOLDER / name
    dotnet = shutil.which("dotnet")
    installed = list(Path(dotnet).resolve().parent.glob(f"host/fxr/*/{name}")) if dotnet else []
    if not installed:
        raise ImportError(f"{_FOLDER} has no .NET runtime, and the command dotnet was not found.")
    return max(installed, key=lambda path: int(path.parent.name.partition(".")[0]))


def _host_text(text: str) -> ctypes.c_wchar_p | ctypes.c_char_p:
    if sys.platform == "win32":
        return ctypes.c_wchar_p(text)
    return ctypes.c_char_p(os.fsencode(text))


def _require(status: int) -> None:
    if status >= 0:
        return
    code = status & 0xFFFFFFFF
    if code in _OTHER_RUNTIME_LOADED:
        cause = "It cannot share a process with another, such as that of pythonnet."
    elif sys.platform == "darwin":
        cause = "This Python may be signed so that it cannot compile code. Try that of Homebrew or conda-forge."
    else:
        cause = "Install HotNu again; with COREHOST_TRACE=1 set, .NET prints the cause."
    raise ImportError(f"the .NET runtime for {_FOLDER} did not start (code {code:#x}). {cause}")
