"""A shared server, with a token and TLS."""

import contextlib
import multiprocessing
import socket

import grpc
import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy import io
from support import EXAMPLES, PATIENCE_SECONDS, Relay, SharedServer, dense, endless, ring_with_chords, until

import maxbalance
from maxbalance.v1 import service_pb2, service_pb2_grpc

LARGE = ring_with_chords(20_000)


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    started = SharedServer(tmp_path_factory.mktemp("shared"))
    yield started
    started.kill()


@pytest.fixture
def server(shared):
    with shared.connect() as connection:
        yield connection
        for job in list(connection.jobs()):
            job.delete()


def code_of(call):
    with pytest.raises(maxbalance.ServerError) as caught:
        call()
    return caught.value.code


def test_the_calls_give_the_private_servers_bits_and_leave_no_jobs(server):
    assert_array_equal(server.balance(dense(5)).balanced, maxbalance.balance(dense(5)).balanced)
    assert_array_equal(server.balance(LARGE).balanced.data, maxbalance.balance(LARGE).balanced.data)
    assert_array_equal(server.matrix_balance(dense(5))[1], maxbalance.matrix_balance(dense(5))[1])
    assert server.cycle_mean(EXAMPLES / "ring.d").mean == 7
    assert server.inspect(EXAMPLES / "ring.d").vertices == 5
    with pytest.raises(ValueError, match="NaN"):
        server.balance([[1, np.nan], [1, 1]])
    with pytest.raises(ValueError, match="mild"):
        server.balance(LARGE, mild=True, norm=2)

    assert list(server.jobs()) == []


def test_a_jobs_result_never_replaces_its_input_file(server, tmp_path):
    io.savemat(tmp_path / "w.mat", {"A": dense(3), "notes": "precious"})
    before = (tmp_path / "w.mat").read_bytes()
    job = server.submit(tmp_path / "w.mat")

    for each in (job, server.job(job.id)):
        with pytest.raises(ValueError, match="input"):
            each.result(output=tmp_path / "w.mat")

    assert (tmp_path / "w.mat").read_bytes() == before


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_pool_of_processes_can_be_given_a_servers_method(server, method):
    with multiprocessing.get_context(method).Pool(1) as pool:
        (result,) = pool.map_async(server.balance, [dense(4)]).get(PATIENCE_SECONDS)

    assert_array_equal(result.balanced, server.balance(dense(4)).balanced)


@pytest.mark.parametrize("count, least", [(2, 2), (150, 40)])
def test_inspect_gives_as_many_candidates_as_a_status_holds(server, tmp_path, count, least):
    names = [f"m{number:03}".ljust(60, "x") for number in range(count)]
    io.savemat(tmp_path / "many.mat", {name: dense(2) for name in names})

    with pytest.raises(maxbalance.AmbiguousInputError) as caught:
        server.inspect(tmp_path / "many.mat")

    candidates = caught.value.candidates
    assert caught.value.option == "variable" and len(candidates) >= least and candidates == names[: len(candidates)]


def test_a_job_is_watched_listed_and_picked_up_again(shared, server):
    job = server.submit(dense(6), name="six", mild=True)
    sequences = [iteration.sequence for iteration in job.watch()]
    result = job.result()

    assert sequences == list(range(1, result.summary.iterations + 1)) and job.state == "succeeded"
    assert [iteration.sequence for iteration in job.watch(after=1)] == sequences[1:]
    with shared.connect() as later:
        assert [(each.id, each.name) for each in later.jobs("succeeded")] == [(job.id, "six")]
        assert list(later.jobs("failed")) == []
        assert_array_equal(later.job(job.id).result().balanced.toarray(), result.balanced)
    job.delete()
    assert code_of(lambda: server.job(job.id)) == "NOT_FOUND"


def test_a_long_list_comes_in_pages(server):
    ids = [server.submit([[1]], task="verify").id for _ in range(51)]

    assert [job.id for job in server.jobs()] == ids[::-1]


def test_a_job_is_cancelled(server):
    matrix, options = endless()
    job = server.submit(matrix, **options)
    next(job.watch())
    assert job.state == "running"

    job.cancel()

    assert job.state == "cancelled" and code_of(job.result) == "CANCELLED"


def test_a_wrong_token_certificate_or_address_shows_at_once(shared, monkeypatch):
    assert code_of(lambda: shared.connect(token="wrong")) == "UNAUTHENTICATED"
    assert code_of(lambda: maxbalance.connect(f"https://127.0.0.1:{shared.port}", token=shared.token)) == "UNAVAILABLE"
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        assert code_of(lambda: shared.connect(deaf.getsockname()[1])) == "UNAVAILABLE"
    with pytest.raises(ValueError, match="give one like"):
        maxbalance.connect("localhost")

    monkeypatch.setenv("MAXBALANCE_TOKEN", shared.token)
    with shared.connect(token=None) as server:
        assert server.verify([[1]])
    assert code_of(lambda: server.verify([[1]])) == "CANCELLED"


def test_each_step_resumes_when_its_connection_breaks(shared, server, tmp_path):
    wanted = maxbalance.balance(LARGE)
    with contextlib.closing(Relay(shared.port)) as relay, shared.connect(relay.port) as shaky:

        def broken(step):
            before, relay.bytes_allowed = relay.breaks, 200_000
            answer = step()
            assert relay.breaks == before + 1
            return answer

        job = broken(lambda: shaky.submit(LARGE))
        sequences = broken(lambda: [iteration.sequence for iteration in job.watch()])
        result = broken(job.result)
        broken(lambda: job.result(output=tmp_path / "result.mtx"))

    assert [each.id for each in server.jobs()] == [job.id]
    assert sequences == list(range(1, wanted.summary.iterations + 1))
    assert_array_equal(result.balanced.data, wanted.balanced.data)
    assert (io.mmread(tmp_path / "result.mtx").tocsr() != wanted.balanced).nnz == 0


def test_a_watch_outlives_a_crash_of_the_server(shared, server):
    matrix, options = endless()
    job = server.submit(matrix, **options)
    iterations = job.watch()
    first = next(iterations)

    shared.kill()
    shared.start()
    until(lambda: job.status().attempts == 2 and 0 < job.status().clusters < first.clusters)
    job.cancel()
    sequences = [first.sequence] + [iteration.sequence for iteration in iterations]

    # Only a watch that has reached the new server can end without an error.
    assert len(sequences) > 1 and sequences == list(range(1, len(sequences) + 1))


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_process_uses_its_parents_connection(server):
    wanted = server.balance(LARGE).potential
    worker = multiprocessing.get_context("fork").Process(
        target=lambda: assert_array_equal(server.balance(LARGE).potential, wanted)
    )

    worker.start()
    worker.join(PATIENCE_SECONDS)
    worker.kill()

    assert worker.exitcode == 0 and server.verify([[1]])


def test_the_stub_serves_plain_grpc(shared):
    credentials = grpc.ssl_channel_credentials(shared.certificate.read_bytes())
    request = service_pb2.BalanceRequest(matrix={"size": 2, "values": [0, 64, 1, 0]}, discard=True)
    metadata = [("authorization", f"Bearer {shared.token}")]
    with grpc.secure_channel(f"127.0.0.1:{shared.port}", credentials) as channel:
        stub = service_pb2_grpc.BalanceServiceStub(channel)
        values = [value for response in stub.Balance(request, metadata=metadata) for value in response.result.values]
        members = stub.ListMembers(service_pb2.ListMembersRequest(), metadata=metadata).members

    assert values == pytest.approx([0, 8, 8, 0]) and len(members) == 1
