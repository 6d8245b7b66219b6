"""A process can start the managed runtime only once, and a fork breaks it. So a forked child asks a new process."""

from __future__ import annotations

import ctypes
import os
import pickle
import select
import signal
import subprocess
import sys
import threading

from . import _runtime

_SERVE = "import sys; sys.path[:] = sys.argv[1:]; from hotnu import _relay; _relay.serve()"


class Relay:
    """Passes requests, one at a time, to a process that ends when its input is closed."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._server: subprocess.Popen[bytes] | None = None

    def send(self, request: bytes, stop: ctypes.c_int) -> _runtime.Reply:
        with self._turn:
            server = self._server or subprocess.Popen(
                [sys.executable, "-c", _SERVE, *sys.path], stdin=subprocess.PIPE, stdout=subprocess.PIPE
            )
            self._server = None
            try:
                reply = _ask(server, request, stop)
                self._server = server
                return reply
            except (EOFError, OSError, pickle.UnpicklingError):
                return 1, [b"the process that solves for this forked one was stopped."]
            finally:
                # A server that still owes an answer would give it to the next request.
                if self._server is None:
                    server.kill()
                    server.wait()


def _ask(server: subprocess.Popen[bytes], request: bytes, stop: ctypes.c_int) -> _runtime.Reply:
    assert server.stdin is not None and server.stdout is not None
    pickle.dump((os.getcwd(), request), server.stdin)
    server.stdin.flush()
    while not select.select([server.stdout], [], [], 0.1)[0]:
        if stop.value:
            raise InterruptedError
    reply: _runtime.Reply = pickle.load(server.stdout)
    return reply


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    send = _runtime.connect()
    while True:
        try:
            folder, request = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        # A request may name a card by a relative path.
        os.chdir(folder)
        pickle.dump(send(request, ctypes.c_int(0)), sys.stdout.buffer)
        sys.stdout.buffer.flush()
