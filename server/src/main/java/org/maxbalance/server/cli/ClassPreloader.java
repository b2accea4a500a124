package org.maxbalance.server.cli;

import java.util.logging.LogManager;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;
import org.maxbalance.v1.Advice;

/**
 * Loads on a second core what a task will need, while the first parses the arguments and reads the file. A command on a
 * small file spends most of its time on loading and linking classes. Nothing that is made here is kept.
 */
final class ClassPreloader extends Thread {
    private ClassPreloader() {
        super("class-preloader");
        setDaemon(true);
    }

    static void startIfCoreIsFree() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new ClassPreloader().start();
        }
    }

    /** The steps come in the order in which the command needs them. */
    @Override
    @SuppressWarnings("IgnoredPureGetter") // The calls are made for the classes that they load.
    public void run() {
        // Protobuf's first class asks for a logger, and the search for one opens every jar.
        LogManager.getLogManager();
        MaxBalance.balance(Problem.matrix(new double[][] {{1, 8, 1}, {0.5, 1, 1}, {0, 0, 1}}))
                .balanced();
        // Advice has a map, which needs the descriptors of all messages.
        Advice.getDescriptor();
    }
}
