"""Work on another thread."""

import gc
import threading

import pytest

from app.ui.tasks import Task, run_task


def test_the_outcome_and_the_error_come_back(window):
    assert run_task(window, "Working", lambda progress: 6 * 7) == 42
    with pytest.raises(ZeroDivisionError):
        run_task(window, "Working", lambda progress: 1 / 0)


def test_a_cancelled_task_stops_at_its_next_report_and_says_nothing(qtbot):
    reached, go = [], threading.Event()

    def work(progress):
        go.wait(5)
        try:
            progress(1, 2)
            reached.append("past it")
        finally:
            reached.append("end")

    task = Task(work)
    with qtbot.assertNotEmitted(task.ended, wait=50):
        task.cancel()
        go.set()
        qtbot.waitUntil(lambda: bool(reached))
    assert reached == ["end"]


def test_garbage_is_collected_on_the_windows_thread_alone(qtbot, window):
    threads = set()

    def note(phase, info):
        threads.add(threading.current_thread())

    gc.callbacks.append(note)
    try:
        assert run_task(window, "Working", lambda progress: len([[] for _ in range(100_000)])) == 100_000
    finally:
        gc.callbacks.remove(note)
    assert threads <= {threading.main_thread()}
    qtbot.waitUntil(gc.isenabled)
