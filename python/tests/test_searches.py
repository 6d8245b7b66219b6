"""The searches as Python offers them. Their physics is tested in C#."""

import hotnu
import numpy as np
import pytest

OBSERVED = 8.7e-11


def test_one_target_gives_a_model_that_solves_again() -> None:
    answer = hotnu.search(M=2, U2_e=1e-8, U2_mu=1e-7, physics="massive", unexcluded=True)
    assert isinstance(answer, hotnu.Search) and answer.found and answer.model is not None
    again = hotnu.solve(answer.model.inputs)
    assert (again.Y_B / OBSERVED, again.U2_e / 1e-8, again.U2_mu / 1e-7) == pytest.approx((1, 1, 1), rel=0.01)
    assert again.excluded_by == []


def test_forbidden_mixings_give_no_model() -> None:
    answer = hotnu.search(dict(M=2, U2=1e-12))
    assert isinstance(answer, hotnu.Search)
    assert (answer.found, answer.forbidden, answer.model, answer.largest_Y_B) == (False, True, None, None)


def test_arrays_give_a_row_for_each_target() -> None:
    table = hotnu.search(M=2, U2=np.array([1e-12, 1e-8, 1e-4]), physics="massive", threads=1)
    assert isinstance(table, hotnu.Table)
    assert table["found"].tolist() == [False, True, False]
    assert table["U2"][1:] / table["target_U2"][1:] == pytest.approx([1, 1], rel=1e-4)
    assert np.isnan(table["largest_Y_B"][0]) and table["largest_Y_B"][2] < OBSERVED


def test_flavours_gives_a_model_in_each_allowed_cell() -> None:
    table = hotnu.flavours(M=2, ordering="normal", physics="massive", cells=2)
    assert sorted(np.round(6 * table["share_mu"])) == [1, 2, 4]
    assert table["Y_B"] / OBSERVED == pytest.approx([1, 1, 1], rel=0.005)


def test_bad_options_are_refused() -> None:
    with pytest.raises(ValueError, match="states"):
        hotnu.search(M=2, states=4)
    with pytest.raises(ValueError, match="is a range"):
        hotnu.flavours(M=[1, 2])
