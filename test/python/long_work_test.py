# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Long work lets other threads run, shows its progress, and can be ended."""

import multiprocessing
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import blended_charts as bc
from shapes import ellipsoid_mesh


def test_other_threads_run_during_a_fit():
    has_run, go, seen = threading.Event(), threading.Lock(), []
    go.acquire()
    other = threading.Thread(target=lambda: go.acquire() and has_run.set())
    other.start()

    def visitor(_):
        if not seen:
            go.release()
        seen.append(has_run.is_set())

    # No thread is now made to give up the lock, so only the fit can have let the other run.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=200, visitor=visitor)
    finally:
        sys.setswitchinterval(interval)
    assert (seen[0], seen[-1]) == (False, True)


def test_progress_is_shown_only_if_asked_for(capfd):
    bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=20)
    assert capfd.readouterr() == ("", "")
    bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=20, progress=True)
    shown = capfd.readouterr().err
    assert "Reading..." in shown
    assert "20 faces, distance" in shown
    assert shown.endswith(" \r")


def test_a_visitor_can_stop_the_fit_or_raise():
    steps = []
    with pytest.warns(bc.NoticeWarning, match="visitor stopped"):
        surface = bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=40, visitor=lambda step: steps.append(step) or False)
    assert [(step.iteration, step.faces) for step in steps] == [(1, 40)]
    assert surface.report.sound
    with pytest.raises(ZeroDivisionError):
        bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=40, visitor=lambda _: 1 / 0)


@pytest.fixture
def _ctrl_c():
    """Comes after a little processor time, however busy the machine is."""
    before = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.2)
    yield
    signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    signal.signal(signal.SIGVTALRM, before)


@pytest.mark.parametrize("threads", [0, 1])
@pytest.mark.usefixtures("egg", "_ctrl_c")
def test_ctrl_c_ends_an_export_before_it_replaces_the_file(egg, threads):
    Path("egg.ply").write_text("as it was")
    with pytest.raises(KeyboardInterrupt):
        egg.write("egg.ply", size="0.2%", number_of_threads=threads)
    assert [path.read_text() for path in Path().iterdir()] == ["as it was"]
    assert len(egg.tessellate().faces) == 60 * 64


def test_the_interpreter_exits_cleanly_while_a_daemon_thread_fits():
    script = """
import threading
import blended_charts as bc
begun = threading.Event()
options = {"number_of_faces": 20, "solver": "adam", "number_of_iterations": 10**8, "visitor": lambda _: begun.set()}
threading.Thread(target=bc.fit_shape, args=["sphere"], kwargs=options, daemon=True).start()
begun.wait()
"""
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert (ended.returncode, ended.stderr) == (0, "")


def doubled(surface):
    surface.coefficients *= 2
    return surface, surface.volume


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_surface_goes_to_a_forked_process_and_back(egg):
    with multiprocessing.get_context("fork").Pool(1) as pool:
        surface, volume = pool.apply(doubled, [egg])
    assert volume == surface.volume == pytest.approx(8 * egg.volume)
