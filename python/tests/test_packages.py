"""Each package solves the benchmark outside the checkout. scripts/check-systems tests those for other machines."""

import os
import platform
import shutil
import signal
import sys
import sysconfig
import zipfile
from pathlib import Path

import hotnu
import pytest
from conftest import BENCHMARK, DIST, ROOT, run

SOLVE = f"import hotnu; print(hotnu.solve({BENCHMARK!r}).Y_B)"
EXPECTED = "1.383"

CPU = platform.machine()
SYSTEM = {"x86_64": "linux-x64", "aarch64": "linux-arm64"}.get(CPU)
QEMU = shutil.which("qemu-x86_64-static")

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has a native build")
on_x86 = pytest.mark.skipif(CPU != "x86_64" or QEMU is None, reason="needs x86-64 and qemu-user-static")


@pytest.fixture
def unpacked():
    run("tar", "-xf", *DIST.glob(f"*-{SYSTEM}.tar.gz"))
    return Path("hotnu").absolute()


@on_linux
def test_the_archive_runs_through_a_link_and_without_an_environment(unpacked):
    Path("link").symlink_to(unpacked / "hotnu")
    assert EXPECTED in run("./link", "solve", BENCHMARK, "--out", "run", env={}).stdout


@on_linux
def test_a_lost_file_is_named(unpacked):
    for table in unpacked.glob("*.bin"):
        table.unlink()
    assert ".bin is missing" in run(unpacked / "hotnu", "solve", BENCHMARK, code=1).stderr
    shutil.copy(unpacked / "hotnu", "copy")
    assert "Keep the files of HotNu together" in run("./copy", "--version", code=1).stderr


@on_linux
def test_a_lost_table_stops_a_scan_and_leaves_no_row(unpacked):
    scan = [unpacked / "hotnu", "scan", BENCHMARK, "physics=paper,full", "--threads", "1", "--out"]
    run(*scan, "whole.csv")
    hidden = [table.rename(table.with_suffix(".hidden")) for table in list(unpacked.glob("full-*.bin"))]
    assert ".bin" in run(*scan, "out.csv", code=1).stderr
    for table in hidden:
        table.rename(table.with_suffix(".bin"))
    assert "1 were kept" in run(*scan, "out.csv").stderr
    assert Path("out.csv").read_bytes() == Path("whole.csv").read_bytes()


@on_linux
def test_the_wheel_holds_each_table_once():
    (path,) = DIST.glob(f"*manylinux*{CPU}.whl")
    with zipfile.ZipFile(path) as wheel:
        files = [wheel.read(name) for name in wheel.namelist()]
    table = max((ROOT / "src/HotNu/Tables/Shipped").glob("*.bin"), key=os.path.getsize).read_bytes()
    assert sum(table in content for content in files) == 1


@on_linux
def test_every_package_holds_the_notices(unpacked):
    assert "FreeType" in (unpacked / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    for path in [*DIST.glob("*.whl"), *DIST.glob("*.nupkg")]:
        with zipfile.ZipFile(path) as package:
            assert any(name.endswith("THIRD-PARTY-NOTICES.txt") for name in package.namelist()), path


@on_x86
@pytest.mark.parametrize("flag", ["movbe", "f16c", "abm"])
def test_a_virtual_machine_that_masks_a_flag_gets_a_message(flag):
    assert "needs a CPU with" in run(QEMU, "-cpu", f"Haswell,-{flag}", DIST / "hotnu/hotnu", "keys", code=1).stderr


@on_x86
def test_a_cpu_without_avx2_gets_a_message():
    old_cpu = [QEMU, "-cpu", "IvyBridge"]
    assert "needs a CPU with AVX2" in run(*old_cpu, DIST / "hotnu/hotnu", "solve", BENCHMARK, code=1).stderr
    assert "ImportError: this build of HotNu needs" in run(*old_cpu, sys.executable, "-c", SOLVE, code=1).stderr


def test_dotnet_tool():
    run("dotnet", "tool", "install", "HotNu.Tool", "--tool-path", "tools", "--source", DIST)
    assert EXPECTED in run(shutil.which("hotnu", path="tools"), "solve", BENCHMARK, "--out", "run").stdout


def test_nuget_library(tmp_path):
    # A cache of its own, or an earlier build of this version would be used.
    environment = {**os.environ, "NUGET_PACKAGES": str(tmp_path / "cache")}
    sources = f"-p:RestoreAdditionalProjectSources={DIST}"
    assert EXPECTED in run("dotnet", "run", "--project", "examples/csharp", sources, env=environment).stdout


def test_wheel_without_dotnet():
    assert EXPECTED in run(sys.executable, "-c", SOLVE, env={**os.environ, "PATH": "/nowhere"}).stdout


@pytest.mark.parametrize("command", [[Path(sysconfig.get_path("scripts"), "hotnu")], [sys.executable, "-m", "hotnu"]])
def test_the_wheel_brings_the_command(command):
    assert EXPECTED in run(*command, "solve", BENCHMARK).stdout
    assert "unknown key" in run(*command, "solve", "no such key=1", code=2).stderr


@pytest.fixture
def managed():
    """The environment in which Python takes the build of other systems. The dotnet tool has the same assemblies."""
    (tool,) = DIST.glob("HotNu.Tool.*.nupkg")
    with zipfile.ZipFile(tool) as package:
        package.extractall("tool")
    (assembly,) = Path("tool").rglob("hotnu.dll")
    assembly.with_suffix("").touch()
    return {**os.environ, "HOTNU_PROGRAM": str(assembly.parent)}


@on_linux
def test_python_works_on_the_managed_build_of_other_systems(managed):
    pool = "import multiprocessing; pool = multiprocessing.get_context('fork').Pool(1)"
    code = f"{SOLVE}; {pool}; print(pool.apply_async(hotnu.solve, [{BENCHMARK!r}]).get(60).Y_B)"
    here, forked = run(sys.executable, "-c", code, env=managed).stdout.split()
    assert EXPECTED in here and forked == here


@on_linux
def test_a_signal_ends_a_forked_child_and_not_its_parent(managed):
    code = f"""
import multiprocessing, signal
{SOLVE}
child = multiprocessing.get_context('fork').Process(target=signal.raise_signal, args=[signal.SIGTERM])
child.start()
child.join()
print(child.exitcode)
"""
    for environment in os.environ, managed:
        assert int(run(sys.executable, "-c", code, env=environment).stdout.split()[-1]) == -signal.SIGTERM


def test_a_build_from_the_source_package_names_the_missing_sdk():
    run("tar", "-xf", DIST / f"hotnu-{hotnu.__version__}.tar.gz")
    (source,) = Path().glob("hotnu-*")
    assert (source / "src/HotNu.Cli/Launcher/main.c").exists()
    assert [*source.rglob("obj"), *source.rglob("bin")] == []
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", source]
    done = run(*build, env={**os.environ, "PATH": "/nowhere"}, code=1)
    assert "needs the .NET 10 SDK" in done.stdout + done.stderr
