import functools
import os
import resource
import signal
import subprocess
import sys
import time
from pathlib import Path

from conftest import BENCHMARK, ROOT, run

SCAN = ["hotnu", "scan", BENCHMARK, "dM=1e-8:1e-3:100:log", "delta=0:6:100"]


def size(name):
    return os.path.getsize(name) if os.path.exists(name) else 0


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@functools.cache
def undisturbed():
    run(*SCAN, "--out", "whole.csv")
    return Path("whole.csv").read_bytes()


def test_a_killed_scan_goes_on_and_ends_the_same():
    whole = undisturbed()
    for fifths, sign in enumerate([signal.SIGKILL, signal.SIGKILL, signal.SIGKILL, signal.SIGTERM], start=1):
        process = subprocess.Popen([*SCAN, "--out", "out.csv"])
        wait_until(lambda: size("out.csv") > fifths * len(whole) / 5)
        if fifths == 1:
            assert "another process" in run(*SCAN, "--out", "out.csv", code=2).stderr
        process.send_signal(sign)
        assert process.wait() != 0
    assert "kept from an earlier run" in run(*SCAN, "--out", "out.csv").stderr
    assert Path("out.csv").read_bytes() == whole


def test_a_scan_that_runs_out_of_room_goes_on():
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10 ** 6, 10 ** 6))

    stopped = run(*SCAN, "--out", "out.csv", code=1, preexec_fn=limit_files)
    assert "rows so far are kept" in stopped.stderr and Path("out.csv").read_bytes().endswith(b"ok\n")
    assert "kept from an earlier run" in run(*SCAN, "--out", "out.csv").stderr
    assert Path("out.csv").read_bytes() == undisturbed()


def test_slurm_resubmits_only_what_was_killed():
    run(ROOT / ".ci/with-slurm", sys.executable, __file__)
    assert Path(HOSTILE).read_bytes() == undisturbed()
    assert not list(Path().rglob("injected"))


HOSTILE = "it's $(touch injected) `touch injected` %j.csv"


def within_slurm():
    def submit(output=HOSTILE, **variables):
        options = ["--time=5", "--mem=500M", "--array=0-3%2"]
        return run(*SCAN, "--out", output, "--slurm", "4", "--", *options, env={**os.environ, **variables}).stderr

    def queue(*options):
        return run("squeue", "--noheader", "--array", *options).stdout.split()

    assert "4 are now submitted" in submit()
    os.symlink(".", "link")
    assert "0 are now submitted" in submit(f"link/{HOSTILE}", SQUEUE_PARTITION="other")
    assert "ArrayTaskThrottle=2" in run("scontrol", "show", "job").stdout
    assert queue("--name=hotnu-merge", "--format=%K") == ["N/A"]
    os.remove("link")
    wait_until(lambda: size(f"{HOSTILE}.slurm/part-2.csv") > 10000)
    run("scancel", "--signal=KILL", "--batch", *[job for job in queue("--format=%i") if job.endswith("_2")])
    wait_until(lambda: not queue())
    assert not os.path.exists(HOSTILE)
    assert "1 are now submitted (2)" in submit()
    wait_until(lambda: not queue())


if __name__ == "__main__":
    within_slurm()
