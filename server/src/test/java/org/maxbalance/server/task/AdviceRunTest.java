package org.maxbalance.server.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.AdviceCode.ADVICE_CODE_LOOP_BEYOND_BOUND;
import static org.maxbalance.v1.AdviceCode.ADVICE_CODE_NEGATIVE_CELLS;
import static org.maxbalance.v1.AdviceCode.ADVICE_CODE_TABLE_OF_SLACKS;
import static org.maxbalance.v1.AdviceCode.ADVICE_CODE_WIDE_SPREAD;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.v1.AccountTotals;
import org.maxbalance.v1.Advice;
import org.maxbalance.v1.AdviceCode;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Summary;

/** Follows each piece of advice as a program would: by changing the options that it lists, and nothing else. */
class AdviceRunTest {
    private static final String NEARLY_TRIANGULAR = "1 1\n1e-80 2\n";
    private static final String SLACKS = ",mul,acc\nmul,,6\nacc,-2,\n";
    private static final String LOOP = "from,to,slack\nmul,acc,6\nacc,mul,-2\nacc,acc,-1\n";

    @Test
    void everyCodeOfTheEngineIsOneOfTheApi() {
        List<String> api =
                Arrays.stream(AdviceCode.values()).map(AdviceCode::name).toList();
        for (var code : org.maxbalance.Advice.Code.values()) {
            assertTrue(api.contains("ADVICE_CODE_" + code), code.name());
        }
    }

    @Test
    void aWideSpreadGoesAway() throws IOException {
        for (var options : List.of(Map.of("powerOfTwo", "true"), Map.of("norm", "2"), Map.of("hungarian", "true"))) {
            assertTrue(
                    follow(NEARLY_TRIANGULAR, options, ADVICE_CODE_WIDE_SPREAD).getSpread() < 1);
        }
    }

    @Test
    void totalsComeToAgree() throws IOException {
        String table = ",a,b,c\na,0,9,-2\nb,4,0,7\nc,3,1,0\n";
        var totals =
                follow(table, Map.of("norm", "1"), ADVICE_CODE_NEGATIVE_CELLS).getTotals();
        assertEquals(
                AccountTotals.newBuilder()
                        .setVertex(1)
                        .setLabel("b")
                        .setRowTotal(11)
                        .setColumnTotal(10)
                        .build(),
                totals.getBefore());
        assertEquals(totals.getAfter().getRowTotal(), totals.getAfter().getColumnTotal(), 1e-6);
        assertEquals(5, totals.getMostChangedCount());
        assertFalse(run(table, Map.of("norm", "2")).hasTotals());
    }

    @Test
    void theBoundComesToCountTheLoop() throws IOException {
        var options = Map.of("objective", "min", "method", "karp", "reducible", "bound", "epsilon", "1");
        assertEquals(
                -1,
                follow(LOOP, options, ADVICE_CODE_LOOP_BEYOND_BOUND)
                        .getCycleMean()
                        .getMean());
    }

    @Test
    void slacksKeepTheirSignsInEveryTask() throws IOException {
        for (var options : List.of(
                Map.of("objective", "min", "powerOfTwo", "true"), Map.of("objective", "min", "task", "cycle-mean"))) {
            assertEquals(2, follow(SLACKS, options, ADVICE_CODE_TABLE_OF_SLACKS).getMaxCycleMean());
        }
        assertEquals(
                8,
                follow(SLACKS, Map.of("objective", "min", "task", "verify"), ADVICE_CODE_TABLE_OF_SLACKS)
                        .getImbalance());
    }

    @Test
    void whatIsDeclaredAMatrixIsNotTakenForSlacks() throws IOException {
        String declared = "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 6\n2 1 -2\n";
        for (Summary summary : List.of(
                run(declared, Map.of("objective", "min")), run(SLACKS, Map.of("objective", "min", "as", "matrix")))) {
            assertEquals(List.of(), summary.getAdviceList());
            assertEquals(List.of(), summary.getWarningsList());
        }
    }

    private static Summary follow(String input, Map<String, String> options, AdviceCode expected) throws IOException {
        Summary first = run(input, options);
        assertEquals(
                List.of(expected),
                first.getAdviceList().stream().map(Advice::getCode).toList());
        assertEquals(List.of(first.getAdvice(0).getMessage()), first.getWarningsList());
        Map<String, String> changed = new HashMap<>(options);
        changed.putAll(first.getAdvice(0).getOptionsMap());
        changed.values().removeIf(String::isEmpty);
        Summary second = run(input, changed);
        assertEquals(List.of(), second.getWarningsList());
        return second;
    }

    private static Summary run(String input, Map<String, String> texts) throws IOException {
        Options options = TaskOptions.parse(texts.entrySet());
        ProblemFile file =
                ProblemFile.read(new ByteArrayInputStream(input.getBytes(UTF_8)), TaskOptions.toReadOptions(options));
        return TaskRun.run(file, options, new TaskListener() {}).summary();
    }
}
