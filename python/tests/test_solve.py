import os

import numpy as np
import pytest

import andersonlab

DOTTIE = 0.7390851332151607


@pytest.fixture(autouse=True)
def no_process_is_left():
    yield
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)


@pytest.mark.parametrize("x0", [1, [1, 2], np.ones((2, 3, 4), np.float32), np.ones((300, 400)).T])
def test_any_shape(x0):
    calls = []
    result = andersonlab.solve(lambda x: calls.append(x.shape) or np.cos(x), x0)
    assert result.success and result.nfev == len(calls) < 20 and "converged" in result.message
    assert set(calls) == {np.shape(x0)} == {result.x.shape}
    np.testing.assert_allclose(result.x, DOTTIE, rtol=1e-11)


def test_entries_keep_their_places_when_q_works_in_place():
    target = np.arange(6.0).reshape(3, 2).T

    def q(x):
        x += 0.1 * (target - x)
        return np.asfortranarray(x)

    np.testing.assert_allclose(andersonlab.solve(q, np.zeros((2, 3))).x, target, atol=1e-9)


def test_a_shallow_depth_takes_more_calls():
    slopes = np.linspace(0, 0.95, 12)
    shallow, automatic = (andersonlab.solve(lambda x: slopes * x + 1, np.zeros(12), depth=depth) for depth in (1, None))
    assert shallow.nfev > 3 * automatic.nfev and shallow.x == pytest.approx(1 / (1 - slopes))


def test_the_answer_is_the_plain_iterations():
    assert andersonlab.solve(lambda x: np.tanh(1.5 * x), 0.1).x == pytest.approx(0.8585596)
    assert andersonlab.solve(lambda x: 1.5 * x + 1, 0).repels
    assert not andersonlab.solve(lambda x: x + 1, 0, maxfev=50).success


@pytest.mark.parametrize("function", [andersonlab.solve, andersonlab.race])
@pytest.mark.parametrize("error", [KeyError("mine"), KeyboardInterrupt(), BrokenPipeError()])
def test_an_exception_reaches_the_caller_as_it_is(function, error):
    def q(x):
        if x[0] != 1:
            raise error
        return np.cos(x)

    with pytest.raises(type(error)) as raised:
        function(q, [1.0])
    assert raised.value is error


@pytest.mark.parametrize(
    ("q", "x0", "options", "cause"),
    [
        (lambda x: x[:1], [1, 2], {}, "shape"),
        (lambda x: None, 1, {}, "None"),
        (lambda x: 1j * x, 1, {}, "complex"),
        (np.cos, [], {}, "at least one"),
        (np.cos, np.nan, {}, "finite"),
        (np.cos, 1, {"tol": -1}, "tolerance"),
    ],
)
def test_bad_input_names_its_cause(q, x0, options, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        andersonlab.solve(q, x0, **options)


def test_a_race_keeps_to_its_budget_and_shows_itself():
    calls = []
    race = andersonlab.race(lambda x: calls.append(1) or np.cos(x), [1.0], budget=200)
    assert race.nfev == len(calls) <= 200 and race.x == pytest.approx(DOTTIE)
    assert race.report["radius"] == pytest.approx(np.sin(DOTTIE))
    assert "Use guarded AA" in str(race) and "Use guarded AA" in race._repr_svg_()
