package org.maxbalance.server.task;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.Descriptors.FieldDescriptor;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Task;

class TaskOptionsTest {
    private static Options parse(Map<String, String> texts) {
        return TaskOptions.parse(texts.entrySet());
    }

    @Test
    void onlyTheOptionsThatKeepMoreThanTheSweepAskForMoreMemory() {
        Problem matrix = Problem.matrix(new double[][] {{0, 1}, {1, 0}});
        assertEquals(
                0, MemoryEstimate.of(parse(Map.of("norm", "max")), matrix, 0).enough());
        for (var option :
                Map.of("norm", "2", "hungarian", "true", "method", "karp").entrySet()) {
            assertTrue(
                    MemoryEstimate.of(parse(Map.ofEntries(option)), matrix, 0).enough() > 0, option::toString);
        }
    }

    @Test
    void transitTimesAskForMoreMemoryOnlyWhereTheyAreUsed() {
        Problem graph = Problem.graph(2, new int[] {0, 1}, new int[] {1, 0}, new double[] {1, 2});
        Problem timed = graph.withTransitTimes(new double[] {1, 3});
        Options ratio = parse(Map.of("task", "cycle-ratio"));

        assertTrue(MemoryEstimate.of(ratio, timed, 0).enough() > 0);
        assertEquals(0, MemoryEstimate.of(ratio, graph, 0).enough());
        assertEquals(0, MemoryEstimate.of(parse(Map.of()), timed, 0).enough());
    }

    @Test
    void aListKeepsEachValueInOrder() {
        var texts = List.of(Map.entry("fix", "b,c"), Map.entry("ratio", ""), Map.entry("fix", "a"));
        assertEquals(List.of("b,c", "a"), TaskOptions.parse(texts).getFixList());
    }

    @Test
    void everyFieldOfTheApiCanBeTyped() {
        assertEquals(
                Options.getDescriptor().getFields().stream()
                        .map(FieldDescriptor::getJsonName)
                        .collect(toSet()),
                Arrays.stream(TaskOption.values()).map(TaskOption::jsonName).collect(toSet()));
    }

    @ParameterizedTest
    @CsvSource({
        "task, cycle-mean, TASK_CYCLE_MEAN",
        "as, Graph, KIND_GRAPH",
        "method, METHOD_KARP, METHOD_KARP",
        "reducible, bound, REDUCIBLE_BOUND",
        "objective, min, OBJECTIVE_MIN",
        "epsilon, -1e-3, -0.001",
        "norm, 2, 2.0",
        "powerOfTwo, '', true",
        "hungarian, true, true",
        "sheet, 2020, 2020",
        "range, B2:C3, B2:C3",
        "variable, A, A",
        "decimal, comma, comma",
        "encoding, UTF-8, UTF-8",
        "format, dimacs, dimacs"
    })
    void textSetsItsOwnFieldAndNoOther(String name, String text, String value) {
        var fields = parse(Map.of(name, text)).getAllFields();
        assertEquals(1, fields.size());
        fields.forEach((field, set) -> assertEquals(name + "=" + value, field.getJsonName() + "=" + set));
    }

    @Test
    void theMaxNormIsTheDefault() {
        assertFalse(parse(Map.of("norm", "max")).hasNorm());
        assertFalse(TaskOption.NORM.isSet(
                Options.newBuilder().setNorm(Double.POSITIVE_INFINITY).build()));
    }

    @ParameterizedTest
    @CsvSource({
        "norm, 0.5, from 1 up",
        "norm, 2f, from 1 up",
        "epsilon, NaN, give a number",
        "epsilon, 1e999, finite",
        "as, unrecognized, 'matrix, graph'",
        "hungarian, perhaps, true or false",
        "colour, red, no option 'colour'"
    })
    void badTextIsRefusedWithTheRemedy(String name, String text, String words) {
        String message = assertThrows(BadInputException.class, () -> parse(Map.of(name, text)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void otherTasksTakeBalancingsOptionsOnlyAtTheirDefaults() {
        parse(Map.of("task", "verify", "method", "fast", "reducible", "suppress", "norm", "max"));
        var refusal = assertThrows(BadInputException.class, () -> parse(Map.of("task", "verify", "norm", "2")));
        assertEquals("--norm applies only to balance; leave it out", refusal.getMessage());
    }

    @Test
    void everyTaskOfTheApiIsDefined() {
        for (Task task : EnumSet.complementOf(EnumSet.of(Task.TASK_UNSPECIFIED, Task.UNRECOGNIZED))) {
            assertEquals(task, TaskType.of(task).constant());
        }
        assertThrows(
                BadInputException.class,
                () -> TaskOptions.validate(Options.newBuilder().setTaskValue(99).build()));
    }

    @Test
    void anOptionWithOneValueIsRefusedTwice() {
        var twice = List.of(Map.entry("norm", "1"), Map.entry("norm", "2"));
        var refusal = assertThrows(BadInputException.class, () -> TaskOptions.parse(twice));
        assertEquals("the parameter 'norm' is given more than once", refusal.getMessage());
    }

    @Test
    void conflictsAreMutualAndCarryTheEnginesReason() {
        for (TaskOption option : TaskOption.values()) {
            for (OptionConflict conflict : OptionConflict.of(option)) {
                var mirrored = new OptionConflict(conflict.otherValue(), option, conflict.value(), conflict.reason());
                assertTrue(OptionConflict.of(conflict.other()).contains(mirrored), conflict::toString);
                assertTrue(conflict.reason().contains("do not go together"), conflict::toString);
            }
        }
        var ofEpsilon = OptionConflict.of(TaskOption.EPSILON).stream()
                .map(conflict -> conflict.other().jsonName() + "=" + conflict.otherValue())
                .toList();
        assertTrue(ofEpsilon.containsAll(List.of("reducible=reject", "mild=")), ofEpsilon::toString);
        assertFalse(ofEpsilon.contains("reducible=bound") || ofEpsilon.contains("signed="), ofEpsilon::toString);
    }

    @Test
    void aNewerClientsValueIsNotTakenForTheDefault() {
        Options newer = Options.newBuilder().setMethodValue(99).build();
        assertThrows(BadInputException.class, () -> TaskOptions.validate(newer));
    }
}
