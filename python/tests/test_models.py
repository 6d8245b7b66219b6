"""Matrices, measures, and users' functions as models."""

import runpy
from pathlib import Path

import hotnu
import numpy as np
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::hotnu.HotNuWarning")

POINT = dict(M=2, dM=1e-7, ordering="inverted", re_z=0.7, im_z=2, phi1=0.5, delta=1)
RANGES = {"split": "1e-15:0.02:log", "x": "0:pi", "y": "-12:12", "p": "0:2pi", "d": "0:2pi"}


def renamed(split, x, y, p, d):
    return dict(dM_over_M=split, re_z=x, im_z=y, phi1=p, delta=d, ordering="normal")


def test_a_stack_of_bases_gives_one_model():
    original = hotnu.solve(POINT)
    random = np.random.default_rng(1)
    v = np.linalg.qr(random.normal(size=(5, 2, 2)) + 1j * random.normal(size=(5, 2, 2)))[0]
    transposed = v.swapaxes(-1, -2)
    matrices = dict(yukawa=original.h.conj().T @ transposed, majorana=v @ np.diag(original.masses) @ transposed)
    assert hotnu.scan(**matrices)["Y_B"] == pytest.approx([original.Y_B] * 5, abs=original.Y_B_error)
    turned, expected = hotnu.observe(**matrices), hotnu.observe(POINT)
    for name in ["nu_m1", "nu_m2", "nu_theta12", "nu_theta13", "nu_theta23", "nu_delta", "m_bb"]:
        assert turned[name] == pytest.approx([expected[name]] * 5, rel=1e-9, abs=0)


def test_the_texture_has_the_light_mass_of_the_inverse_seesaw():
    model = runpy.run_path("examples/texture.py")["model"]
    fixed = {name: 0 for name in model.parameters}
    rows = hotnu.observe(model, **{**fixed, "Lambda": 2, "mu": "1e-9:1e-6:4:log", "y_mu": 1e-5})
    assert rows["nu_m3"] == pytest.approx(1e9 * rows["mu"] * (1e-5 * 246 / 2) ** 2 / 2, rel=1e-9, abs=0)


def test_a_fit_of_a_parameter_finds_the_roots_of_the_key_that_it_sets():
    held = {key: value for key, value in POINT.items() if key != "im_z"}
    model = hotnu.Model(lambda half: dict(im_z=2 * half), {"half": "0:3"})
    of_key, of_half = hotnu.fit(held, vary="im_z=0:6"), hotnu.fit(model, vary="half=0:3", **held)
    assert of_key.values and of_half.key == "half"
    assert 2 * np.array(of_half.values) == pytest.approx(of_key.values, rel=1e-9)

    broken = hotnu.Model(lambda half: dict(im_z=np.where(half < 2, half, np.nan)), {"half": "0:3"})
    with pytest.raises(ValueError, match="im_z = NaN"):
        hotnu.fit(broken, vary="half=0:3", **held)


def test_a_search_of_a_function_has_its_parameters_as_measures():
    answer = hotnu.search(hotnu.Model(renamed, RANGES), M=2, U2=1e-8, require="split<1e-8")
    assert answer.found and answer.conditions == ["U2=1e-8", "split<1e-8"]
    assert answer.model.inputs["dM_over_M"] < 1e-8
    assert hotnu.solve(answer.model).Y_B == pytest.approx(8.7e-11, rel=0.003, abs=0)


def test_a_region_of_matrices_at_one_mass_is_drawn():
    yukawa = hotnu.solve(POINT).h.conj().T
    model = hotnu.Model(lambda s: dict(yukawa=yukawa, majorana=[[2, 0], [0, 2 + s]]), {"s": "1e-14:1e-2:log"})
    region = hotnu.region(model, bound="s", also=["nu_ordering"])
    assert list(region["nu_ordering"]) == ["inverted"] * 2

    # Y_B is too large at all larger splittings that keep the light masses, so the region is one model.
    assert list(region["limited_by"]) == ["Y_B", "unconfirmed"]
    assert hotnu.scan(model, s=region["s"])["Y_B"] == pytest.approx([8.7e-11] * 2, rel=0.005, abs=0)
    hotnu.plot(region, "one.png")
    assert Path("one.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("study", [hotnu.search, hotnu.region])
def test_an_exception_of_the_function_arrives_as_it_is(study):
    mine = KeyError("mine")

    def failing(split, x, y, p, d):
        if len(split) > 4 and np.any(split > 1e-3):
            raise mine
        return renamed(split, x, y, p, d)

    with pytest.raises(KeyError) as raised:
        study(hotnu.Model(failing, RANGES), M=2)
    assert raised.value is mine


@pytest.mark.parametrize(
    "function, words",
    [
        (lambda x: {**POINT, "delta": x[1:]}, "delta the shape"),
        (lambda x: {**POINT, "delta": x * np.nan}, "delta = NaN at x"),
        (lambda x: [x], "must return a dict"),
        (lambda x: dict(yukawa=np.ones((3, 2)) * 1e-7, majorana=[[0, x], [2 * x, 0]]), "not symmetric"),
        (lambda x: dict(yukawa=np.ones((2, 3)) * 1e-7, majorana=[[0, x], [x, 0]]), "a row for each flavour"),
    ],
)
def test_a_faulty_function_is_refused(function, words):
    with pytest.raises(ValueError, match=words):
        hotnu.scan(hotnu.Model(function, {"x": "1:2:5"}))
