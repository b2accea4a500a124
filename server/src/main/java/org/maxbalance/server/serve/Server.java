package org.maxbalance.server.serve;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.Vertx;
import io.vertx.core.VertxBuilder;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.net.KeyCertOptions;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxbalance.BadInputException;
import org.maxbalance.server.cluster.Cluster;
import org.maxbalance.server.cluster.ClusterAddresses;
import org.maxbalance.server.http.PortVerticle;
import org.maxbalance.server.http.PortVerticle.Endpoint;
import org.maxbalance.server.http.UpgradeFilter;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Log;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.job.state.SingleNode;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.service.Watchdog;
import org.maxbalance.server.store.DataFolder;

/** A running server. */
public final class Server {
    /**
     * How long a server that is no longer ready keeps its connections open, so that its last messages reach its
     * clients.
     */
    private static final long GRACE_MILLIS = 300;

    private static final long LONGEST_CLOSE_SECONDS = 3;
    private static final int CORES_PER_EVENT_LOOP = 4;

    private final Vertx vertx;
    private final DataFolder data;
    private final JobService jobs;
    private final String url;

    private Server(Vertx vertx, DataFolder data, JobService jobs, String url) {
        this.vertx = vertx;
        this.data = data;
        this.jobs = jobs;
        this.url = url;
    }

    /** Starts to serve. No job runs until {@link #runUntilExit}, so a start that fails costs no job an attempt. */
    public static Server start(Path dataDir, PortFlags portFlags, LimitFlags limitFlags, ClusterFlags clusterFlags)
            throws IOException {
        Limits limits = limitFlags.limits();
        Endpoint endpoint = portFlags.endpoint();
        Optional<ClusterAddresses> addresses = clusterFlags.addresses();
        String node = DataFolder.newId();
        DataFolder data = DataFolder.open(dataDir, node, addresses.isPresent());
        VertxOptions options = new VertxOptions()
                // A thread that seems blocked was most likely paused with all others, and its stack tells nothing.
                .setWarningExceptionTime(Long.MAX_VALUE)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false));
        VertxBuilder builder = Vertx.builder().with(options).withTransport(new UpgradeFilter());
        Vertx vertx;
        Coordinator coordinator;
        if (addresses.isPresent()) {
            Cluster cluster =
                    Cluster.join(addresses.get(), builder, options.getEventBusOptions(), node, limits, data.scratch());
            vertx = cluster.vertx();
            coordinator = cluster;
        } else {
            vertx = builder.build();
            coordinator = new SingleNode(node, limits);
        }
        Watchdog.watchFailures(vertx);
        JobService jobs = new JobService(vertx, limits, data, coordinator);
        jobs.start();
        endpoint.tls().ifPresent(keys -> checkKeys(vertx, keys));
        String url = portFlags.url(listen(vertx, jobs, endpoint));
        Log.line(String.format(
                Locale.ROOT,
                "data folder %s holds %,.1f MB, and its disk has %,.1f MB free",
                data.path(),
                jobs.dataBytes() / 1e6,
                data.freeBytes() / 1e6));
        Log.line("limits " + LimitFlags.describe(limits));
        return new Server(vertx, data, jobs, url);
    }

    private static void checkKeys(Vertx vertx, KeyCertOptions keys) {
        try {
            keys.getKeyManagerFactory(vertx);
        } catch (Exception e) {
            throw new BadInputException(
                    "--tls-cert and --tls-key must be a PEM certificate and its unencrypted key: " + e.getMessage());
        }
    }

    private static int listen(Vertx vertx, JobService jobs, Endpoint endpoint) throws IOException {
        AtomicInteger port = new AtomicInteger();
        int loops = Math.max(1, Runtime.getRuntime().availableProcessors() / CORES_PER_EVENT_LOOP);
        try {
            vertx.deployVerticle(
                            () -> new PortVerticle(jobs, endpoint, port::set),
                            new DeploymentOptions().setInstances(loops))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof SocketException refusal) {
                throw new IOException(
                        "cannot listen on " + endpoint.address() + ":" + endpoint.port() + " (" + refusal.getMessage()
                                + "); choose another port with --port",
                        e);
            }
            throw e;
        }
        return port.get();
    }

    /** Starts the workers, announces the address, and sees to an orderly stop when the process is told to exit. */
    public void runUntilExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndHalt, "maxbalance-stop"));
        jobs.startWorkers();
        System.out.println("maxbalance is ready at " + url);
    }

    private void stopAndHalt() {
        try {
            stop();
        } catch (IOException | InterruptedException e) {
            Log.fault(e);
        }
        // Being told to stop is no failure, though Java would exit with the signal's number.
        Runtime.getRuntime().halt(0);
    }

    /** Withdraws readiness, hands running jobs back to the queue, and closes, all within a few seconds. */
    private void stop() throws IOException, InterruptedException {
        jobs.stop();
        Thread.sleep(GRACE_MILLIS);
        try {
            vertx.close().toCompletionStage().toCompletableFuture().get(LONGEST_CLOSE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException slow) {
            // All that matters is on disk, and the others notice a member that is gone.
        }
        data.close();
    }
}
