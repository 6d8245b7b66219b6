"""One call draws whatever the package returns."""

from pathlib import Path

import hotnu
import numpy as np
import pandas
import pytest
from conftest import BENCHMARK, run

PNG = b"\x89PNG"


@pytest.mark.parametrize("name, start", [("a.png", PNG), ("--a b.svg", b"<?xml"), ("ünï.pdf", b"%PDF")])
def test_a_result_is_drawn_in_each_format(name, start):
    hotnu.plot(hotnu.solve(BENCHMARK), name)
    assert Path(name).read_bytes().startswith(start)


def test_a_notebook_gets_the_picture_and_no_file_is_left():
    before = set(Path().iterdir())
    result = hotnu.solve(BENCHMARK)
    pictures = [hotnu.plot(what)._repr_png_() for what in (result, result.history(), result.spectra(4e4))]
    assert all(picture.startswith(PNG) for picture in pictures)
    assert pictures[0] == pictures[1] != pictures[2]
    assert set(Path().iterdir()) == before


def test_a_scan_looks_as_the_command_draws_it():
    run("hotnu", "scan", BENCHMARK, "dM=1e-8:1e-4:9:log", "--out", "scan.csv")
    run("hotnu", "plot", "scan.csv", "--out", "scan.png")
    table = hotnu.scan(BENCHMARK, dM="1e-8:1e-4:9:log")
    for what in (table, pandas.DataFrame(table), "scan.csv"):
        assert hotnu.plot(what).png == Path("scan.png").read_bytes()


def test_options_are_those_of_the_command():
    run("hotnu", "scan", BENCHMARK, "M=0.5:2:5:log", "--out", "scan.csv")
    run("hotnu", "plot", "scan.csv", "--x=M", "--y=U2_mu", "--x-range=0.1:10", "--searches", "--out", "scan.png")
    picture = hotnu.plot("scan.csv", x="M", y="U2_mu", x_range=(0.1, 10), searches=True)
    assert picture.png == Path("scan.png").read_bytes() != hotnu.plot("scan.csv").png


def test_a_region_is_drawn_in_the_mixing_that_it_bounds():
    region = hotnu.region(M="1:2:2", ordering="normal", mixing="U2_mu")
    assert hotnu.plot(region).png == hotnu.plot(dict(region), y="U2_mu").png != hotnu.plot(region, y="U2").png


def test_rows_that_are_left_out_are_reported():
    with pytest.warns(hotnu.HotNuWarning):
        table = hotnu.scan(BENCHMARK, dM=np.array([1e-6, 1e-5, 1e-4, np.inf]))
    with pytest.warns(hotnu.HotNuWarning, match="1 of 4 rows") as caught:
        hotnu.plot(table)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    "what, out, error, message",
    [
        ({"a": [1, 2]}, None, ValueError, "table 1.csv"),
        ({"M": 1.0}, None, ValueError, "flat columns"),
        ("missing.csv", None, ValueError, "missing.csv"),
        ("missing.csv", "a.doc", ValueError, "a.doc"),
        (3, None, TypeError, "cannot plot"),
    ],
)
def test_bad_input_is_named(what, out, error, message):
    with pytest.raises(error, match=message):
        hotnu.plot(what, out)
