package org.maxbalance.server.grpc;

import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnsafeByteOperations;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.admission.DirectRun;
import org.maxbalance.server.job.admission.Upload;
import org.maxbalance.server.job.results.Downloads;
import org.maxbalance.server.job.watching.FrameFormat;
import org.maxbalance.server.job.watching.Watch;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.store.TemporaryMode;
import org.maxbalance.v1.BalanceRequest;
import org.maxbalance.v1.BalanceResponse;
import org.maxbalance.v1.CancelJobRequest;
import org.maxbalance.v1.CancelJobResponse;
import org.maxbalance.v1.DeleteJobRequest;
import org.maxbalance.v1.DeleteJobResponse;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.GetJobRequest;
import org.maxbalance.v1.GetJobResponse;
import org.maxbalance.v1.InspectRequest;
import org.maxbalance.v1.InspectResponse;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.ListJobsRequest;
import org.maxbalance.v1.ListMembersRequest;
import org.maxbalance.v1.ReadResultRequest;
import org.maxbalance.v1.ReadResultResponse;
import org.maxbalance.v1.SubmitHeader;
import org.maxbalance.v1.SubmitJobRequest;
import org.maxbalance.v1.SubmitJobResponse;
import org.maxbalance.v1.WatchJobRequest;
import org.maxbalance.v1.WatchJobResponse;

/** The methods of {@code maxbalance.v1.BalanceService}. */
final class BalanceMethods {
    private final JobService jobs;

    BalanceMethods(JobService jobs) {
        this.jobs = jobs;
    }

    Map<String, Function<Call, Future<?>>> byName() {
        return Map.of(
                "Balance", this::balance,
                "SubmitJob", this::submitJob,
                "Inspect", this::inspect,
                "WatchJob", this::watchJob,
                "ReadResult", this::readResult,
                "GetJob", this::getJob,
                "ListJobs", this::listJobs,
                "CancelJob", this::cancelJob,
                "DeleteJob", this::deleteJob,
                "ListMembers", this::listMembers);
    }

    /** How a caller of Balance wants the result. */
    private record ResultOptions(boolean omitEntries, boolean discard) {}

    private Future<?> balance(Call call) {
        return TemporaryMode.IS_ON
                ? call.receiveOne().compose(message -> balanceDirectlyIfSmall(call, message))
                : balanceAsJob(call, call::receiveOne);
    }

    private Future<Void> balanceDirectlyIfSmall(Call call, Buffer message) {
        Future<BalanceRequest> small = message.length() <= DirectRun.MOST_BYTES
                ? Call.parse(BalanceRequest.parser(), message)
                : Future.succeededFuture(BalanceRequest.getDefaultInstance());
        return small.compose(request -> DirectRun.suits(request)
                ? jobs.blocking(() -> DirectRun.answer(request, jobs.limits(), call.hangUp()::failed))
                        .compose(call::send)
                : balanceAsJob(call, () -> Future.succeededFuture(message)));
    }

    private Future<Void> balanceAsJob(Call call, Supplier<Future<Buffer>> request) {
        Promise<ResultOptions> asked = Promise.promise();
        return jobs.upload(upload -> request.get()
                        .compose(message -> jobs.blocking(() -> store(message, upload)))
                        .onSuccess(asked::complete))
                .andThen(stored -> call.releaseMessages())
                .compose(job -> asked.future().compose(resultOptions -> deliver(call, job, resultOptions)));
    }

    /** The watch stays open until the result is sent, which keeps the folder's limit from removing the job. */
    private Future<Void> deliver(Call call, Job job, ResultOptions resultOptions) {
        Future<Void> delivered = jobs.watch(
                job.getId(),
                0,
                new FrameFormat(false, false),
                call.hangUp(),
                watch -> follow(call, job, watch)
                        .compose(ended -> sendOutcome(call, ended, resultOptions.omitEntries())));
        return resultOptions.discard()
                ? delivered.eventually(() -> jobs.delete(job.getId()))
                : delivered.recover(failure -> abandon(job).transform(unused -> Future.failedFuture(failure)));
    }

    private static ResultOptions store(Buffer message, Upload upload) throws IOException {
        BalanceRequest request = BalanceRequest.parseFrom(message.getBytes());
        SubmitHeader.Builder header = SubmitHeader.newBuilder().setOptions(request.getOptions());
        upload.begin(header.setName(request.getFile().getName()).build(), false);
        switch (request.getInputCase()) {
            case MATRIX -> upload.append(request.getMatrix());
            case GRAPH -> upload.append(request.getGraph());
            case FILE -> upload.append(request.getFile().getContent());
            case INPUT_NOT_SET -> throw JobException.invalid("the request has no matrix, graph or file");
        }
        if (request.getDiscard()) {
            upload.discardAfterDelivery();
        }
        return new ResultOptions(request.getOmitEntries(), request.getDiscard());
    }

    /** A watch's frames are sent unchanged, since BalanceResponse numbers its fields like WatchJobResponse. */
    private static Future<Job> follow(Call call, Job job, Watch watch) {
        watch.skipOpening(job);
        return call.send(BalanceResponse.newBuilder().setJob(job).build())
                .compose(sent -> call.sendAll(watch, Function.identity()))
                .map(sent -> watch.job());
    }

    /** Cancels the job of a call that is over, unless it is the server that hangs up. */
    private Future<?> abandon(Job job) {
        return jobs.isReady() ? jobs.cancel(job.getId()) : Future.succeededFuture();
    }

    private Future<Void> sendOutcome(Call call, Job job, boolean omitEntries) {
        BalanceResponse last = BalanceResponse.newBuilder().setJob(job).build();
        if (job.hasSummary()) {
            return jobs.downloads()
                    .resultChunks(job.getId(), omitEntries)
                    .compose(chunks -> call.sendAll(chunks, asField(BalanceResponse.RESULT_FIELD_NUMBER)))
                    .compose(sent -> call.send(last));
        }
        JobException failure = job.hasError()
                ? new JobException(job.getError())
                : new JobException(ErrorCode.ERROR_CODE_CANCELLED, "the job was cancelled");
        return call.send(last).compose(sent -> Future.failedFuture(failure));
    }

    private Future<?> submitJob(Call call) {
        return jobs.upload(upload -> call.receiveAll(message -> jobs.run(() -> storePart(message, upload))))
                .compose(job ->
                        call.send(SubmitJobResponse.newBuilder().setJob(job).build()));
    }

    private static void storePart(Buffer message, Upload upload) throws IOException {
        SubmitJobRequest request = SubmitJobRequest.parseFrom(message.getBytes());
        switch (request.getPartCase()) {
            case HEADER -> upload.begin(request.getHeader(), true);
            case CONTENT -> upload.append(request.getContent());
            case MATRIX -> upload.append(request.getMatrix());
            case GRAPH -> upload.append(request.getGraph());
            case PART_NOT_SET -> throw JobException.invalid("a message has no header, content, matrix or graph");
        }
    }

    private Future<?> inspect(Call call) {
        return jobs.inspect(
                        upload -> call.receiveAll(message -> jobs.run(() -> storeInspected(message, upload))),
                        "",
                        call.hangUp())
                .compose(inspection -> call.send(
                        InspectResponse.newBuilder().setInspection(inspection).build()));
    }

    private static void storeInspected(Buffer message, Upload upload) throws IOException {
        InspectRequest request = InspectRequest.parseFrom(message.getBytes());
        switch (request.getPartCase()) {
            case HEADER -> upload.begin(request.getHeader(), true);
            case CONTENT -> upload.append(request.getContent());
            case PART_NOT_SET -> throw JobException.invalid("a message has no header or content");
        }
    }

    private Future<?> watchJob(Call call) {
        return call.receiveOne(WatchJobRequest.parser())
                .compose(request -> jobs.watch(
                        request.getJobId(),
                        request.getAfterSequence(),
                        new FrameFormat(false, request.getOmitArcs()),
                        call.hangUp(),
                        watch -> call.sendAll(watch, Function.identity()).map(sent -> watch.job())))
                .compose(job ->
                        call.send(WatchJobResponse.newBuilder().setJob(job).build()));
    }

    private Future<?> readResult(Call call) {
        return call.receiveOne(ReadResultRequest.parser()).compose(request -> {
            if (!request.getFileName().isEmpty()) {
                return readFile(call, request);
            }
            if (request.getOffset() != 0) {
                throw JobException.invalid("an offset needs a file name");
            }
            return jobs.downloads()
                    .resultChunks(request.getJobId(), request.getOmitEntries())
                    .compose(chunks -> call.sendAll(chunks, asField(ReadResultResponse.RESULT_FIELD_NUMBER)));
        });
    }

    private Future<Void> readFile(Call call, ReadResultRequest request) {
        if (request.getOmitEntries()) {
            throw JobException.invalid("omit_entries is for arrays; as a file, the potential is potential.csv");
        }
        String id = request.getJobId();
        Downloads downloads = jobs.downloads();
        return downloads.withFile(
                id,
                request.getFileName(),
                file -> call.sendAll(
                        downloads.bytes(id, file, request.getOffset(), file.length()),
                        asField(ReadResultResponse.CONTENT_FIELD_NUMBER)));
    }

    private Future<?> getJob(Call call) {
        return call.receiveOne(GetJobRequest.parser())
                .compose(request -> jobs.get(request.getJobId()))
                .compose(
                        job -> call.send(GetJobResponse.newBuilder().setJob(job).build()));
    }

    private Future<?> listJobs(Call call) {
        return call.receiveOne(ListJobsRequest.parser()).compose(jobs::list).compose(call::send);
    }

    private Future<?> cancelJob(Call call) {
        return call.receiveOne(CancelJobRequest.parser())
                .compose(request -> jobs.cancel(request.getJobId()))
                .compose(job ->
                        call.send(CancelJobResponse.newBuilder().setJob(job).build()));
    }

    private Future<?> deleteJob(Call call) {
        return call.receiveOne(DeleteJobRequest.parser())
                .compose(request -> jobs.delete(request.getJobId()))
                .compose(deleted -> call.send(DeleteJobResponse.getDefaultInstance()));
    }

    private Future<?> listMembers(Call call) {
        return call.receiveOne(ListMembersRequest.parser()).compose(request -> call.send(jobs.members()));
    }

    /** Makes the message whose one field holds the given bytes, without parsing them. */
    private static Function<byte[], byte[]> asField(int number) {
        return bytes -> UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(number, UnsafeByteOperations.unsafeWrap(bytes))
                .build()
                .toByteArray();
    }
}
