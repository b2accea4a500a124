package org.maxbalance.server.cli;

import org.maxbalance.server.task.TaskType;

/** The examples that end each command's help. They run as written in a checkout or in an unpacked release. */
final class HelpExamples {
    private static final String FIRST_STEPS = """
            # Balance a matrix, and write the result.
            maxbalance balance examples/tiny.mtx -o balanced.mtx
            # Check that result.
            maxbalance verify balanced.mtx
            """;

    private static final String INSPECT = """
            # See which cells of a table are taken as names, data and totals.
            maxbalance inspect examples/trade.csv
            # Try out a choice of an edge list's columns, and get the answer as JSON.
            maxbalance inspect examples/circuit.csv --from 1 --to 2 --weight 3 --json
            """;

    private static final String SERVE = """
            # Serve this machine alone, at http://127.0.0.1:8080.
            maxbalance serve
            # Keep jobs for a week, in a folder of your choice.
            maxbalance serve --data-dir /var/lib/maxbalance --retention-seconds 604800
            # Serve other machines too, with a token and TLS.
            maxbalance serve --host 0.0.0.0 --token-file token --tls-cert cert.pem --tls-key key.pem
            """;

    private HelpExamples() {}

    /** The examples of the command with this name. Any other name is that of the program itself. */
    static String of(String command) {
        for (TaskType task : TaskType.values()) {
            if (task.command().equals(command)) {
                return of(task);
            }
        }
        return switch (command) {
            case InspectCommand.NAME -> INSPECT;
            case ServeCommand.NAME -> SERVE;
            default -> FIRST_STEPS;
        };
    }

    private static String of(TaskType task) {
        return switch (task) {
            case BALANCE -> """
                # Balance a matrix, and write the result and the scaling factors.
                maxbalance balance examples/tiny.mtx -o balanced.mtx --potential factors.csv
                # Prepare a matrix for an eigensolver, without any rounding error.
                maxbalance balance examples/badly-scaled.mtx --mild --power-of-two -o scaled.mtx
                # Make each row total of a table equal its column total.
                maxbalance balance examples/trade.csv --norm 1 -o balanced.xlsx
                """;
            case VERIFY -> """
                # Write the worst cut of a matrix. The exit status is 1, as this one is not balanced.
                maxbalance verify examples/tiny.mtx --cut cut.csv
                # Check a result on its way through a pipe. The exit status is 0.
                maxbalance balance examples/tiny.mtx -o - | maxbalance verify -
                """;
            case CYCLE_MEAN -> """
                # Find the cycle with the greatest mean weight, and write the potential that proves it.
                maxbalance cycle-mean examples/ring.d --potential potential.csv
                # Find the cycle with the least mean slack, as JSON.
                maxbalance cycle-mean examples/circuit.csv --objective min --json
                """;
            case CYCLE_RATIO -> """
                # Find the time that a production line takes for each part, with two pallets in it.
                printf '%s\\n' from,to,time,pallets load,press,3,0 press,load,5,2 > line.csv
                maxbalance cycle-ratio line.csv --weight time --transit pallets
                # Find the least ratio in a DIMACS graph, where an arc's fourth number is its transit time.
                printf '%s\\n' 'p sp 2 2' 'a 1 2 7 1' 'a 2 1 1 3' | maxbalance cycle-ratio - --objective min
                """;
        };
    }
}
