"""The life of the server behind the package's functions."""

import os
import pty
import signal
import subprocess
import termios
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import EXAMPLES, dense, endless, has_ended, printed, private_jobs, python, ring_with_chords, until

import maxbalance


def running_child():
    maxbalance.balance(np.eye(2))
    return maxbalance._PRIVATE.child


def test_calls_share_one_server_and_leave_no_jobs():
    child = running_child()

    for data in (dense(5), dense(150), ring_with_chords(20_000), EXAMPLES / "tiny.mtx"):
        maxbalance.balance(data)
    with pytest.raises(ValueError):
        maxbalance.balance(EXAMPLES / "reducible.mtx", reducible="reject")

    assert maxbalance._PRIVATE.child is child and private_jobs() == []


def test_it_binds_loopback_and_wants_its_token():
    child = running_child()

    assert child.address.startswith("127.0.0.1:") and child.folder.stat().st_mode & 0o077 == 0
    with pytest.raises(maxbalance.ServerError) as caught:
        maxbalance.connect(child.address, token="")
    assert caught.value.code == "UNAUTHENTICATED"


def test_it_is_started_again_if_it_dies_between_calls_or_in_one():
    first = running_child()
    first.process.kill()
    second = running_child()
    seen = []

    def kill_once(iteration):
        second.process.kill()
        seen.append(iteration.sequence)

    result = maxbalance.balance(ring_with_chords(20_000), on_iteration=kill_once)

    assert len({first, second, maxbalance._PRIVATE.child}) == 3
    assert not first.folder.exists() and not second.folder.exists()
    assert seen == list(range(1, result.summary.iterations + 1))


def test_no_server_is_left_when_python_ends(tmp_path):
    server = printed(tmp_path, "maxbalance.verify([[1]]); print(maxbalance._PRIVATE.child.process.pid)")

    assert has_ended(int(server)) and not list(tmp_path.glob("maxbalance-*"))


def test_no_server_is_left_when_python_is_killed_in_a_job_and_its_fork_lives_on(tmp_path):
    code = """
        maxbalance.verify([[1]])
        if os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        matrix, options = support.endless()
        server = maxbalance._PRIVATE.child.process.pid
        maxbalance.balance(matrix, **options, on_iteration=lambda iteration: print(server, flush=True))
    """
    with python(tmp_path, code) as parent:
        server = int(parent.stdout.readline())
        assert not has_ended(server) and list(tmp_path.glob("maxbalance-*/jobs/*"))

        parent.send_signal(signal.SIGKILL)

        until(lambda: has_ended(server))
        assert not list(tmp_path.glob("maxbalance-*"))


def test_threads_get_their_own_answers():
    matrices = [dense(size, seed) for seed in range(8) for size in (5, 120, 180)]

    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(maxbalance.balance, matrices))

    for matrix, result in zip(matrices, results):
        assert_array_equal(result.balanced, maxbalance.balance(matrix).balanced)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing(method, tmp_path):
    code = f"""
        import multiprocessing
        if __name__ == "__main__":
            matrices = [support.dense(size) for size in (3, 4, 5, 180)]
            wanted = [maxbalance.balance(matrix).balanced.tolist() for matrix in matrices]
            with multiprocessing.get_context({method!r}).Pool(2) as pool:
                print([result.balanced.tolist() for result in pool.map(maxbalance.balance, matrices)] == wanted)
            print(maxbalance.balance(matrices[0]).balanced.tolist() == wanted[0])
    """

    assert printed(tmp_path, code) == "True\nTrue\n"
    until(lambda: not list(tmp_path.glob("maxbalance-*")))


def test_ctrl_c_in_a_terminal_ends_the_bar_and_the_job_but_not_the_server(tmp_path):
    code = """
        import signal
        # A test run in the background of a script inherits a SIGINT that is ignored.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        matrix, options = support.endless()
        try:
            maxbalance.balance(matrix, **options)
        except KeyboardInterrupt:
            child = maxbalance._PRIVATE.child
            support.until(lambda: not support.private_jobs())
            print(bool(maxbalance.verify([[1]])), maxbalance._PRIVATE.child is child)
    """
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with python(tmp_path, code, stderr=terminal) as parent:
        os.close(terminal)
        shown = b""
        while b"solving:" not in shown:
            shown += os.read(screen, 4096)

        os.killpg(parent.pid, signal.SIGINT)

        assert parent.stdout.read() == "True True\n"
    os.close(screen)


def test_a_callback_that_raises_cancels_a_large_job():
    def stop(iteration):
        raise ZeroDivisionError

    matrix, options = endless()
    for data, more in ((matrix, options), (ring_with_chords(20_000), {})):
        with pytest.raises(ZeroDivisionError):
            maxbalance.balance(data, **more, on_iteration=stop)
        until(lambda: not private_jobs())


@pytest.mark.parametrize("java, words", [(None, "which has none"), ("1.8.0_402", "is Java 8")])
def test_without_java_17_the_error_says_how_to_get_it(java, words, tmp_path):
    if java:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").write_text(f"#!/bin/sh\necho 'openjdk version \"{java}\"' >&2\n")
        (tmp_path / "bin/java").chmod(0o755)

    with python(tmp_path, "maxbalance.verify([[1]])", stderr=subprocess.STDOUT, JAVA_HOME=str(tmp_path)) as process:
        error = process.stdout.read().splitlines()[-1]

    assert "needs Java 17" in error and words in error and "conda install" in error
    assert not list(tmp_path.glob("maxbalance-*"))
