"""The gRPC service as grpcio sees it. ClientsIT starts the server, and writes endless.d and many.d."""

import json
import math
import os
import threading
import time
import unittest
import urllib.request
from pathlib import Path

import grpc
from client import ROOT, BalanceServiceStub, api
from maxbalance.v1 import balance_pb2 as terms

Code = grpc.StatusCode
MIB = 1 << 20
CHANNEL = grpc.insecure_channel(
    os.environ["SERVER"], [("grpc.max_receive_message_length", MIB), ("grpc.enable_http_proxy", 0)]
)
SERVICE = BalanceServiceStub(CHANNEL)
TINY = api.Matrix(size=3, rows=[0, 1, 1, 2, 2], columns=[1, 0, 2, 0, 1], values=[64, 1, 0.5, 0.125, 8])


def endless(name):
    file = api.File(name=name, content=Path("endless.d").read_bytes())
    return api.BalanceRequest(file=file, options=terms.Options(method=terms.METHOD_KARP))


def balance(options=None, **problem):
    """The iterations, the whole result and the ended job."""
    responses = list(SERVICE.Balance(api.BalanceRequest(options=terms.Options(**(options or {})), **problem)))
    result = api.Result()
    for response in responses:
        result.MergeFrom(response.result)
    return [iteration for response in responses for iteration in response.iterations], result, responses[-1].job


def submit(size, *chunks, **header):
    first = api.SubmitJobRequest(header=api.SubmitHeader(declared_size=size, **header))
    return SERVICE.SubmitJob(iter([first, *(api.SubmitJobRequest(**chunk) for chunk in chunks)])).job


def submit_file(path, **header):
    content = Path(path).read_bytes()
    return submit(len(content), {"content": content}, **header)


def watch(job, **request):
    return SERVICE.WatchJob(api.WatchJobRequest(job_id=job.id, **request))


def jobs_named(name):
    return [job for job in SERVICE.ListJobs(api.ListJobsRequest(page_size=1000)).jobs if job.name == name]


def eventually(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "it never came true"
        time.sleep(0.02)


def metric(name):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
        f"http://{os.environ['SERVER']}/metrics"
    ) as reply:
        return next(float(line.split()[1]) for line in reply.read().decode().splitlines() if line.startswith(name))


def field(number, text):
    """A message with one short string, for the protocols whose stubs Debian does not package."""
    return bytes([number << 3 | 2, len(text)]) + text.encode()


class Case(unittest.TestCase):
    def refused(self, code, words, call):
        with self.assertRaises(grpc.RpcError) as caught:
            call()
        self.assertEqual(code, caught.exception.code(), caught.exception.details())
        self.assertIn(words, caught.exception.details())

    def close(self, expected, actual):
        self.assertEqual(len(expected), len(actual))
        for wanted, found in zip(expected, actual):
            self.assertAlmostEqual(wanted, found, delta=1e-7 * abs(wanted) + 1e-12)


class Tasks(Case):
    def test_a_matrix_comes_back_in_the_order_it_was_given(self):
        iterations, result, job = balance(matrix=TINY)
        self.close([math.log(8), math.log(2)], [iteration.mean for iteration in iterations])
        self.close([8, 8, 2, 0.25, 2], result.values)
        self.assertEqual((TINY.rows, TINY.columns), (result.rows, result.columns))
        self.close([0], [sum(result.potential)])
        self.assertEqual(([0, 0, 0], [0, 1, 2]), (result.components, sorted(result.permutation)))
        self.assertEqual(api.JOB_STATE_SUCCEEDED, job.state)

    def test_a_dense_complex_matrix_keeps_its_phases_and_names(self):
        matrix = api.Matrix(size=2, values=[1, 0, -1, 2], imaginary=[0, 16, 0, 0], names=["a", "é"])
        _, result, _ = balance(matrix=matrix)
        self.close([1, 0, -4, 2, 0, 4, 0, 0], [*result.values, *result.imaginary])
        self.assertEqual(["a", "é"], result.names)

    def test_an_empty_graph_has_an_empty_answer(self):
        iterations, result, job = balance(graph=api.Graph())
        self.assertEqual(([], api.Result(), api.JOB_STATE_SUCCEEDED), (iterations, result, job.state))

    def test_cycle_mean_counts_loops(self):
        graph = api.Graph(size=2, tails=[0, 1, 1], heads=[1, 0, 1], weights=[5, 1, 4])
        for objective, mean, cycle in (terms.OBJECTIVE_MAX, 4, [1]), (terms.OBJECTIVE_MIN, 3, [0, 1]):
            iterations, result, job = balance({"task": terms.TASK_CYCLE_MEAN, "objective": objective}, graph=graph)
            self.assertEqual((mean, cycle), (job.summary.cycle_mean.mean, sorted(iterations[0].tails)))
            self.assertEqual(job.summary.cycle_mean.potential, result.potential)

    def test_transit_times_go_in_and_come_back(self):
        graph = api.Graph(size=3, tails=[0, 1, 1], heads=[1, 0, 2], weights=[7, 1, 9], transit_times=[1, 3, 1])
        _, result, job = balance({"task": terms.TASK_CYCLE_RATIO}, graph=graph)
        self.assertEqual((2, [2, 2, -math.inf]), (job.summary.cycle_ratio.ratio, result.cycle_times))
        iterations, result, _ = balance({"ratio": True, "fix": ["1"]}, graph=graph)
        self.assertEqual([2], [iteration.mean for iteration in iterations])
        self.assertEqual(([0, 5], [2, 6], [1, 3, 1]), (result.potential[:2], result.values[:2], result.transit_times))
        table = api.Matrix(size=2, values=[-9, 7, 1, -9], transit_times=[1, 1, 3, 1])
        _, _, job = balance({"task": terms.TASK_CYCLE_RATIO, "kind": terms.KIND_GRAPH}, matrix=table)
        self.assertEqual(2, job.summary.cycle_ratio.ratio)

    def test_transit_times_come_in_every_chunk_or_in_none(self):
        first = {"graph": api.Graph(size=2, tails=[0], heads=[1], weights=[7], transit_times=[1])}
        second = {"graph": api.Graph(tails=[1], heads=[0], weights=[1], transit_times=[3])}
        job = submit(2, first, second, options=terms.Options(task=terms.TASK_CYCLE_RATIO))
        self.assertEqual(2, list(watch(job))[-1].job.summary.cycle_ratio.ratio)
        second["graph"].transit_times.append(4)
        self.refused(Code.INVALID_ARGUMENT, "2 transit times for 1 arcs", lambda: submit(2, first, second))
        second["graph"].ClearField("transit_times")
        self.refused(Code.INVALID_ARGUMENT, "in all chunks", lambda: submit(2, first, second))

    def test_a_deadlock_and_a_negative_transit_time_are_bad_input(self):
        for times, words in ([0, 0], "deadlock: the cycle"), ([1, -1], "from b to a"):
            graph = api.Graph(size=2, tails=[0, 1], heads=[1, 0], weights=[3, 2], transit_times=times, names="ab")
            self.refused(Code.INVALID_ARGUMENT, words, lambda: balance({"task": terms.TASK_CYCLE_RATIO}, graph=graph))

    def test_verify_finds_the_worst_cut(self):
        _, _, job = balance({"task": terms.TASK_VERIFY}, matrix=TINY)
        self.assertFalse(job.summary.verification.balanced)
        self.close([math.log(64)], [job.summary.imbalance])

    def test_a_norm_streams_its_residuals(self):
        steps, result, _ = balance({"norm": 1}, matrix=TINY)
        self.assertEqual(list(range(1, len(steps) + 1)), [step.sequence for step in steps if step.HasField("residual")])
        self.assertLessEqual(steps[-1].residual, 1e-8)
        sums = [
            [sum(v for k, v in zip(index, result.values) if k == i) for i in range(3)]
            for index in (TINY.rows, TINY.columns)
        ]
        self.close(*sums)

    def test_powers_of_two_change_no_mantissa(self):
        matrix = api.Matrix(size=2, rows=[0, 1], columns=[1, 0], values=[1234.5, 0.3])
        _, result, _ = balance({"power_of_two": True}, matrix=matrix)
        self.assertEqual([math.frexp(v)[0] for v in matrix.values], [math.frexp(v)[0] for v in result.values])
        self.assertLess(max(result.values), 40)

    def test_hungarian_scaling_gives_its_matching_and_both_potentials(self):
        matrix = api.Matrix(size=2, rows=[0, 0, 1, 1], columns=[0, 1, 0, 1], values=[1, 50, 8, 4])
        _, result, _ = balance({"hungarian": True}, matrix=matrix)
        self.assertEqual(([1, 0], [1, 1, 0, 0]), (result.matched_rows, result.rows))
        self.close([0.1, 1, 1, 0.1], result.values)
        scaled = zip(matrix.values, result.rows, result.columns)
        self.close(
            result.values, [a * math.exp(result.row_potential[i] + result.column_potential[j]) for a, i, j in scaled]
        )

    def test_options_that_make_no_sense_together_are_refused(self):
        self.refused(Code.INVALID_ARGUMENT, "norm", lambda: balance({"hungarian": True, "norm": 2}, matrix=TINY))

    def test_bad_arrays_end_the_call_with_the_cause(self):
        for words, problem in {
            "no matrix, graph or file": {},
            "equally long": {"graph": api.Graph(size=2, weights=[1])},
            "needs 4 values": {"matrix": api.Matrix(size=2, values=[1])},
            "out of range": {"matrix": api.Matrix(size=2, rows=[2], columns=[0], values=[1])},
            "NaN": {"matrix": api.Matrix(size=1, values=[math.nan])},
            "negative": {"matrix": api.Matrix(size=-1)},
        }.items():
            self.refused(Code.INVALID_ARGUMENT, words, lambda: balance(**problem))
        self.refused(Code.RESOURCE_EXHAUSTED, " MB", lambda: balance(matrix=api.Matrix(size=100_000_000)))


class Jobs(Case):
    def test_arrays_go_up_in_chunks_and_come_down_in_chunks(self):
        size, half = 200_000, 100_000
        chunks = [
            {"graph": api.Graph(size=size, tails=span, heads=[(v + 1) % size for v in span], weights=[w] * half)}
            for span, w in ((range(half), 1), (range(half, size), 3))
        ]
        job = submit(size, *chunks)
        responses = list(watch(job))
        self.assertEqual([1], [iteration.sequence for response in responses for iteration in response.iterations])
        tails = [v for r in responses for piece in (*r.iterations, r.more_arcs) for v in piece.tails]
        self.assertEqual(list(range(size)), sorted(tails))
        values = [v for r in SERVICE.ReadResult(api.ReadResultRequest(job_id=job.id)) for v in r.result.values]
        self.assertEqual([2] * size, values)

    def test_a_discarded_job_is_gone_when_its_call_ends_in_any_way(self):
        _, result, job = balance(matrix=TINY, discard=True)
        self.close([8, 8, 2, 0.25, 2], result.values)
        self.refused(Code.NOT_FOUND, "no job", lambda: SERVICE.GetJob(api.GetJobRequest(job_id=job.id)))
        self.assertFalse(Path(os.environ["DATA"], "jobs", job.id).exists())

        bad = api.File(name="discarded", content=b"no matrix")
        self.refused(Code.INVALID_ARGUMENT, "", lambda: balance(file=bad, discard=True))
        self.assertEqual([], jobs_named("discarded"))

        request = endless("discarded")
        request.discard = True
        call = SERVICE.Balance(request)
        next(response for response in call if response.iterations)
        call.cancel()
        eventually(lambda: not jobs_named("discarded") and metric("maxbalance_memory_reserved_bytes") == 0)

    def test_the_potential_comes_without_the_entries(self):
        matrix = api.Matrix(names=["a", "b", "c"])
        matrix.MergeFrom(TINY)
        _, expected, job = balance(matrix=matrix)
        for entries in "rows", "columns", "values":
            expected.ClearField(entries)
        self.assertEqual((3, 3), (len(expected.potential), len(expected.names)))
        self.assertEqual(expected, balance(matrix=matrix, omit_entries=True)[1])
        read = api.Result()
        for response in SERVICE.ReadResult(api.ReadResultRequest(job_id=job.id, omit_entries=True)):
            read.MergeFrom(response.result)
        self.assertEqual(expected, read)

    def test_an_upload_counts_only_at_its_declared_size(self):
        self.refused(Code.INVALID_ARGUMENT, "but 3 bytes", lambda: submit(4, {"content": b"abc"}, name="short"))
        self.refused(Code.INVALID_ARGUMENT, "but 3 bytes", lambda: submit(2, {"content": b"abc"}, name="short"))
        self.refused(Code.INVALID_ARGUMENT, "not both", lambda: submit(9, {"content": b"a"}, {"matrix": TINY}))
        self.refused(Code.INVALID_ARGUMENT, "header", lambda: SERVICE.SubmitJob(iter([])))
        self.assertEqual([], jobs_named("short"))

    def test_a_cancelled_upload_leaves_nothing(self):
        over = threading.Event()

        def messages():
            yield api.SubmitJobRequest(header=api.SubmitHeader(declared_size=100, name="cancelled"))
            over.wait()

        def drafts():
            return list(Path(os.environ["DATA"]).glob("drafts/*/*"))

        call = SERVICE.SubmitJob.future(messages())
        eventually(drafts)
        call.cancel()
        over.set()
        eventually(lambda: not drafts())
        self.assertEqual([], jobs_named("cancelled"))

    def test_a_request_id_gives_the_same_job(self):
        tiny = ROOT / "examples/tiny.mtx"
        self.assertEqual(submit_file(tiny, request_id="py").id, submit_file(tiny, request_id="py").id)
        self.refused(Code.ALREADY_EXISTS, "request id", lambda: submit_file("many.d", request_id="py"))

    def test_a_watch_and_a_download_resume(self):
        job = submit_file("many.d")
        first = watch(job)
        seen = list(next(response.iterations for response in first if response.iterations))[:7]
        first.cancel()
        seen += [iteration for response in watch(job, after_sequence=len(seen)) for iteration in response.iterations]

        def read(offset):
            request = api.ReadResultRequest(job_id=job.id, file_name="events.jsonl", offset=offset)
            return b"".join(response.content for response in SERVICE.ReadResult(request))

        whole = read(0)
        self.assertEqual([terms.Iteration(**json.loads(line)) for line in whole.splitlines()], seen)
        self.assertEqual(whole[300_001:], read(300_001))

    def test_a_job_is_got_cancelled_and_deleted(self):
        job = submit_file("endless.d", options=terms.Options(method=terms.METHOD_KARP))
        self.assertEqual(job.id, SERVICE.GetJob(api.GetJobRequest(job_id=job.id)).job.id)
        read = api.ReadResultRequest(job_id=job.id)
        self.refused(Code.FAILED_PRECONDITION, "not ended", lambda: list(SERVICE.ReadResult(read)))
        self.assertEqual(api.JOB_STATE_CANCELLED, SERVICE.CancelJob(api.CancelJobRequest(job_id=job.id)).job.state)
        SERVICE.DeleteJob(api.DeleteJobRequest(job_id=job.id))
        self.refused(Code.NOT_FOUND, "no job", lambda: list(watch(job)))
        self.assertTrue(SERVICE.ListMembers(api.ListMembersRequest()).members[0].self)


class Transport(Case):
    def await_cancelled(self, name):
        eventually(lambda: all(job.state == api.JOB_STATE_CANCELLED for job in jobs_named(name)))
        eventually(lambda: metric("maxbalance_memory_reserved_bytes") == 0)

    def test_hanging_up_cancels(self):
        call = SERVICE.Balance(endless("hang-up"))
        next(response for response in call if response.iterations)
        call.cancel()
        self.await_cancelled("hang-up")

    def test_many_cancelled_calls_spare_the_others_on_their_channel(self):
        job = submit_file("endless.d", options=terms.Options(method=terms.METHOD_KARP))
        kept = watch(job, after_sequence=10**6)
        next(kept)
        for _ in range(1000):
            glance = watch(job, after_sequence=10**6)
            next(glance)
            glance.cancel()
        running = SERVICE.ListJobs(api.ListJobsRequest(state=api.JOB_STATE_RUNNING)).jobs
        self.assertEqual([job.id], [listed.id for listed in running])
        SERVICE.CancelJob(api.CancelJobRequest(job_id=job.id))
        self.assertEqual(api.JOB_STATE_CANCELLED, list(kept)[-1].job.state)

    def test_a_deadline_cancels(self):
        self.refused(Code.DEADLINE_EXCEEDED, "", lambda: list(SERVICE.Balance(endless("deadline"), timeout=1)))
        self.await_cancelled("deadline")

    def test_a_cancel_from_elsewhere_ends_the_call(self):
        call = SERVICE.Balance(endless("elsewhere"))
        SERVICE.CancelJob(api.CancelJobRequest(job_id=next(call).job.id))
        self.refused(Code.CANCELLED, "job was cancelled", lambda: list(call))

    def test_an_oversize_message_is_refused_with_a_remedy(self):
        large = bytes(7_000_000)
        self.refused(Code.RESOURCE_EXHAUSTED, "SubmitJob", lambda: balance(file=api.File(content=large)))
        self.refused(Code.RESOURCE_EXHAUSTED, "6000000", lambda: submit(len(large), {"content": large}))

    def test_compression_cannot_slip_past_the_limit(self):
        for method in grpc.Compression.Gzip, grpc.Compression.Deflate:
            request = api.BalanceRequest(file=api.File(content=bytes(7_000_000)))
            self.refused(Code.UNIMPLEMENTED, "compressed", lambda: list(SERVICE.Balance(request, compression=method)))

    def test_a_long_foreign_status_text_arrives(self):
        self.refused(Code.INVALID_ARGUMENT, "ééé", lambda: balance({"encoding": "é" * 1500}, file=api.File()))

    def test_a_message_of_another_type_or_method_is_refused(self):
        self.refused(
            Code.INVALID_ARGUMENT, "type", lambda: CHANNEL.unary_unary("/maxbalance.v1.BalanceService/GetJob")(b"\xff")
        )
        self.refused(
            Code.UNIMPLEMENTED, "method", lambda: CHANNEL.unary_unary("/maxbalance.v1.BalanceService/Sing")(b"")
        )

    def test_health_says_serving(self):
        check = CHANNEL.unary_unary("/grpc.health.v1.Health/Check")
        self.assertEqual([b"\x08\x01"] * 2, [check(b""), check(field(1, "maxbalance.v1.BalanceService"))])
        self.refused(Code.NOT_FOUND, "service", lambda: check(field(1, "other")))
        self.assertEqual(b"\x08\x01", next(CHANNEL.unary_stream("/grpc.health.v1.Health/Watch")(b"")))

    def test_reflection_answers_many_questions_on_one_stream(self):
        for version in "v1", "v1alpha":
            ask = CHANNEL.stream_stream(f"/grpc.reflection.{version}.ServerReflection/ServerReflectionInfo")
            questions = [field(7, "*"), field(4, "maxbalance.v1.BalanceService.Balance"), field(3, "none.proto")]
            services, file, missing = ask(iter(questions))
            self.assertIn(b"maxbalance.v1.BalanceService", services)
            for field_of_the_file_or_an_import in b"after_sequence", b"strong_components", b"nanos":
                self.assertIn(field_of_the_file_or_an_import, file)
            self.assertIn(b"no such file", missing)


unittest.main()
