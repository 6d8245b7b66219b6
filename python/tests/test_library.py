import dataclasses
import json
import multiprocessing
import os
import signal
import sys
import threading

import hotnu
import numpy as np
import pandas as pd
import pytest
from conftest import BENCHMARK, run

pytestmark = pytest.mark.filterwarnings("ignore::hotnu.HotNuWarning")


def test_solve_gives_what_the_command_gives():
    assert dataclasses.asdict(hotnu.solve(BENCHMARK, delta=np.float64(1))) == json.loads(
        run("hotnu", "solve", BENCHMARK, "delta=1", "--json").stdout)


def test_scan_broadcasts_and_gives_what_the_command_gives():
    table = hotnu.scan(BENCHMARK, dM=np.array([1e-6, 1e-4])[:, None], ordering=["normal", "inverted", "normal"])
    run("hotnu", "scan", BENCHMARK, "dM=[1e-6,1e-4]", "ordering=normal,inverted,normal", "--out", "scan.csv")
    stored = pd.read_csv("scan.csv", float_precision="round_trip", keep_default_na=False)
    pd.testing.assert_frame_equal(pd.DataFrame(table), stored, check_dtype=False, check_exact=True)
    assert table.shape == (2, 3)
    assert list(hotnu.scan("scan.csv")["Y_B"]) == list(table["Y_B"])


@pytest.mark.parametrize("points", [2000, 4001])
def test_a_long_scan_arrives_whole_and_in_order(points):
    delta = np.linspace(0, 6, points)
    assert np.array_equal(hotnu.scan(BENCHMARK, delta=delta, tolerance=0.1)["delta"], delta)


def test_a_bad_point_spoils_only_its_row():
    with pytest.warns(hotnu.HotNuWarning, match="2 of 3 points have no result"):
        table = hotnu.scan(BENCHMARK, M=[1, 500, np.nan])
    assert list(np.isnan(table["Y_B"])) == [False, True, True]
    assert table["status"][1].startswith("invalid: M = 500")


@pytest.mark.parametrize("key, value", [("M", 500), ("detla", 1), ("ordering", "up"), ("dM", np.nan), ("im_z", 29)])
def test_bad_input_raises_the_commands_message(key, value):
    with pytest.raises(ValueError) as error:
        hotnu.solve(hotnu.load_card(BENCHMARK), **{key: value})
    assert run("hotnu", "solve", BENCHMARK, f"{key}={value}", code=2).stderr == f"error: {error.value}\n"


@pytest.mark.parametrize("value", [None, "\0", "\ud800", b"x", {}, object(), [], [[1, 2]], 1j, 10 ** 400])
def test_nothing_aborts_the_interpreter(value):
    with pytest.raises(ValueError):
        hotnu.solve(BENCHMARK, M=value)


def test_warnings_point_at_the_caller():
    with pytest.warns(hotnu.HotNuWarning, match="M << gT") as caught:
        hotnu.solve(BENCHMARK, M=50)
    assert caught[0].filename == __file__


def test_cards_and_explicit_couplings_round_trip():
    result = hotnu.solve(BENCHMARK)
    couplings = {f"h_{i + 1}{name}": result.h[i, a] for i in range(2) for a, name in enumerate(("e", "mu", "tau"))}
    hotnu.save_card("card.toml", BENCHMARK, **couplings)
    assert hotnu.solve("card.toml").Y_B == result.Y_B
    assert hotnu.scan("card.toml", h_1e=[result.h[0, 0], 0])["Y_B"][0] == result.Y_B


def test_fit_region_rates_and_evolution():
    fit = hotnu.fit(BENCHMARK, vary=("dM", 1e-4, 0.1), target=1e-10)
    assert fit.solutions[0].Y_B == pytest.approx(1e-10, rel=2e-3, abs=0)
    assert list(hotnu.region(M=np.array([1.0, 2.0]), ordering="normal")["bound"]) == ["lower", "upper"] * 2
    assert hotnu.rates(T=4e4, k=3)["Q_flip"] == pytest.approx(5.29e-3, abs=1e-5)
    assert hotnu.history(BENCHMARK)["Y_B"][-1] == pytest.approx(1.383e-10, rel=1e-3, abs=0)
    assert set(hotnu.spectra(BENCHMARK, at=[4e4, 1e5])["T"]) == {4e4, 1e5}


def scan_of_delta(delta):
    return hotnu.scan(BENCHMARK, delta=delta, phi1=np.linspace(0, 3, 300))["Y_B"].sum()


def test_a_forked_pool_works_after_a_scan():
    expected = [scan_of_delta(delta) for delta in range(4)]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(scan_of_delta, range(4)).get(120) == expected


def test_a_fork_works_under_a_limit_on_the_address_space():
    pool = "import hotnu, multiprocessing; pool = multiprocessing.get_context('fork').Pool(1)"
    code = f"{pool}; print(pool.apply_async(hotnu.solve, [{BENCHMARK!r}]).get(60).status)"
    assert run("bash", "-c", 'ulimit -v 8000000; "$0" -c "$1"', sys.executable, code).stdout == "ok\n"


def test_ctrl_c_stops_a_scan():
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        hotnu.scan(BENCHMARK, delta="0:6:100000000")
    assert hotnu.solve(BENCHMARK).status == "ok"
