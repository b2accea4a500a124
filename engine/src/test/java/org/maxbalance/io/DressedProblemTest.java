package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.BadInputException;

/** However a problem is dressed, reading gives it back, or asks a question of which one answer does. */
class DressedProblemTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1500);

    @Test
    void givesTheProblemOrAQuestionAndNeverAnotherProblem() {
        List<String> failures = new ArrayList<>();
        int asked = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DressedProblem dressed = DressedProblem.of(seed);
            try {
                ProblemFile file = read(dressed.text());
                if (!dressed.matches(file.problem())) {
                    failures.add(
                            "seed " + seed + " is misread: " + file.notes() + file.warnings() + "\n" + dressed.text());
                }
                long cells = Arrays.stream(dressed.text().split(delimiters(dressed), -1))
                        .filter(cell -> !cell.isBlank())
                        .count();
                assertEquals(
                        cells, file.parts().stream().mapToLong(FilePart::cells).sum(), "the cells of seed " + seed);
            } catch (AmbiguousInputException question) {
                asked++;
                if (!canBeAnswered(dressed, DEFAULTS, question, 3)) {
                    failures.add(
                            "seed " + seed + " has no right answer: " + question.getMessage() + "\n" + dressed.text());
                }
            } catch (BadInputException refusal) {
                failures.add("seed " + seed + " is refused: " + refusal.getMessage() + "\n" + dressed.text());
            }
        }
        assertEquals(
                0,
                failures.size(),
                () -> String.join(
                        "\n\n",
                        failures.stream()
                                .sorted(Comparator.comparingInt(String::length))
                                .limit(12)
                                .toList()));
        assertTrue(asked < SEEDS / 5, asked + " questions");
    }

    private static String delimiters(DressedProblem dressed) {
        return dressed.text().contains(";") ? "[;\\n]" : "[,\\t\\n]";
    }

    private static boolean canBeAnswered(
            DressedProblem dressed, ReadOptions options, AmbiguousInputException question, int questionsLeft) {
        for (String answer : question.candidates()) {
            ReadOptions answered = Answers.with(options, question.option(), answer);
            try {
                if (dressed.matches(read(dressed.text(), answered).problem())) {
                    return true;
                }
            } catch (AmbiguousInputException next) {
                if (questionsLeft > 1 && canBeAnswered(dressed, answered, next, questionsLeft - 1)) {
                    return true;
                }
            } catch (BadInputException wrongAnswer) {
                // Another answer may be right.
            }
        }
        return false;
    }
}
