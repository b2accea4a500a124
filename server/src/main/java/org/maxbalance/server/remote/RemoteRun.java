package org.maxbalance.server.remote;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.CancelJobRequest;
import org.maxbalance.v1.CancelJobResponse;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.InspectResponse;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.ReadResultRequest;
import org.maxbalance.v1.ReadResultResponse;
import org.maxbalance.v1.SubmitHeader;
import org.maxbalance.v1.SubmitJobRequest;
import org.maxbalance.v1.SubmitJobResponse;
import org.maxbalance.v1.Summary;
import org.maxbalance.v1.WatchJobRequest;
import org.maxbalance.v1.WatchJobResponse;

/** Runs one task on a server. Each step resumes after a broken connection or a restart of the server. */
public final class RemoteRun implements AutoCloseable {
    private static final int CHUNK_BYTES = 512 << 10;
    private static final long CANCEL_SECONDS = 2;

    private final Channel channel;
    private volatile Job job = Job.getDefaultInstance();
    private long downloaded;

    /**
     * Prepares to reach a server.
     *
     * @param server {@code HOST:PORT}, or {@code https://HOST:PORT} for TLS
     * @param tlsCa a PEM file with the certificates to trust, in place of Java's own
     */
    public RemoteRun(String server, @Nullable Path tokenFile, @Nullable Path tlsCa) {
        channel = new Channel(server, tokenFile, tlsCa);
    }

    /** The job's file that has the format of a local file of this name, such as {@code result.csv.gz}. */
    public static String resultFile(String target) {
        return ProblemFile.extensions().stream()
                .flatMap(extension -> Stream.of("." + extension, "." + extension + ".gz"))
                .filter(target.toLowerCase(Locale.ROOT)::endsWith)
                .findAny()
                .map(ending -> "result" + ending)
                .orElseThrow(
                        () -> new BadInputException("'" + target + "' names no format that is written; end it with ."
                                + String.join(", .", ProblemFile.extensions())));
    }

    /** Uploads a file and follows its job to the end. Ending this process meanwhile cancels the job. */
    public Summary run(Path file, String name, Options options, TaskListener progress) throws IOException {
        SubmitHeader header = header(file, name, options)
                .setRequestId(UUID.randomUUID().toString())
                .build();
        job = channel.persist(() -> upload("SubmitJob", file, header, progress)
                .receive(SubmitJobResponse.parser())
                .orElseThrow(() -> new IOException("the server made no job"))
                .getJob());
        Thread canceller = new Thread(this::cancel);
        Runtime.getRuntime().addShutdownHook(canceller);
        try {
            channel.persist(() -> watch(progress));
        } finally {
            removeHook(canceller);
        }
        if (job.hasSummary()) {
            return job.getSummary();
        }
        if (job.getError().getCode() == ErrorCode.ERROR_CODE_INVALID_ARGUMENT) {
            throw new BadInputException(name + ": " + job.getError().getMessage());
        }
        throw new IOException(job.hasError() ? job.getError().getMessage() : "the job was cancelled on the server");
    }

    /** Uploads a file, and returns how the server understands it. */
    public Inspection inspect(Path file, String name, Options options, TaskListener progress) throws IOException {
        SubmitHeader header = header(file, name, options).build();
        return channel.persist(() -> {
            try {
                return upload("Inspect", file, header, progress)
                        .receive(InspectResponse.parser())
                        .orElseThrow(() -> new IOException("the server gave no answer"))
                        .getInspection();
            } catch (BadInputException refusal) {
                throw new BadInputException(name + ": " + refusal.getMessage());
            }
        });
    }

    private static SubmitHeader.Builder header(Path file, String name, Options options) throws IOException {
        return SubmitHeader.newBuilder().setName(name).setOptions(options).setDeclaredSize(Files.size(file));
    }

    /** The same messages serve both methods, since InspectRequest numbers its fields like SubmitJobRequest. */
    private Exchange upload(String method, Path file, SubmitHeader header, TaskListener progress) throws IOException {
        progress.onPhase(Phase.PHASE_READING);
        Exchange call = channel.open(method);
        boolean open = call.send(SubmitJobRequest.newBuilder().setHeader(header).build());
        try (InputStream in = Files.newInputStream(file)) {
            long sent = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES);
                    open && chunk.length > 0;
                    chunk = in.readNBytes(CHUNK_BYTES)) {
                open = call.send(SubmitJobRequest.newBuilder()
                        .setContent(ByteString.copyFrom(chunk))
                        .build());
                sent += chunk.length;
                progress.onProgress((double) sent / header.getDeclaredSize());
            }
        }
        call.endSending();
        return call;
    }

    private Job watch(TaskListener progress) throws IOException {
        // The job's own progress is enough for a bar, so no iteration is asked for.
        Exchange call = channel.ask(
                "WatchJob",
                WatchJobRequest.newBuilder()
                        .setJobId(job.getId())
                        .setAfterSequence(Integer.MAX_VALUE)
                        .build());
        progress.onPhase(Phase.PHASE_QUEUED);
        job = job.toBuilder().setPhase(Phase.PHASE_QUEUED).build();
        call.receiveAll(WatchJobResponse.parser(), news -> {
            Job now = news.getJob();
            if (now.getPhase() != Phase.PHASE_UNSPECIFIED) {
                if (now.getPhase() != job.getPhase()) {
                    progress.onPhase(now.getPhase());
                }
                progress.onProgress(now.getProgress());
            }
            job = now;
        });
        return job;
    }

    private void cancel() {
        CompletableFuture.runAsync(() -> {
                    try {
                        channel.ask(
                                        "CancelJob",
                                        CancelJobRequest.newBuilder()
                                                .setJobId(job.getId())
                                                .build())
                                .receive(CancelJobResponse.parser());
                    } catch (IOException unreachable) {
                        // If the server cannot be told to cancel the job, the job runs to its end.
                    }
                })
                .completeOnTimeout(null, CANCEL_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The process is exiting, and the shutdown hook is already running.
        }
    }

    /** After the run: the extension that gives the result back in the input's form. */
    public String extension() {
        return job.getInput().getExtension();
    }

    /** After the run: copies a {@link #resultFile}, potential.csv, cut.csv or events.jsonl, and leaves the stream open. */
    public void download(String fileName, OutputStream out) throws IOException {
        downloaded = 0;
        channel.persist(() -> {
            Exchange call = channel.ask(
                    "ReadResult",
                    ReadResultRequest.newBuilder()
                            .setJobId(job.getId())
                            .setFileName(fileName)
                            .setOffset(downloaded)
                            .build());
            call.receiveAll(ReadResultResponse.parser(), chunk -> {
                chunk.getContent().writeTo(out);
                downloaded += chunk.getContent().size();
            });
            return downloaded;
        });
    }

    @Override
    public void close() {
        channel.close();
    }
}
