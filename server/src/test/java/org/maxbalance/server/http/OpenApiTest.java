package org.maxbalance.server.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.pointer.JsonPointer;
import io.vertx.ext.web.Route;
import io.vertx.junit5.VertxExtension;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.state.SingleNode;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.store.DataFolder;

@ExtendWith(VertxExtension.class)
class OpenApiTest {
    @Test
    void itDescribesJustTheRoutesThatExist(Vertx vertx, @TempDir Path folder) throws IOException {
        Limits limits = new Limits(
                1,
                1,
                1,
                1,
                1,
                1,
                1,
                1,
                1,
                1,
                Duration.ofSeconds(1),
                Optional.empty(),
                OptionalLong.empty(),
                Optional.empty());
        Set<String> routed = new TreeSet<>();
        try (DataFolder data = DataFolder.open(folder, "node", false)) {
            JobService jobs = new JobService(vertx, limits, data, new SingleNode("node", limits));
            for (Route route : Routes.of(
                            vertx, jobs, new Access(true, Set.of(), Set.of(), Optional.empty(), Optional.empty()))
                    .getRoutes()) {
                if (route.getPath() != null && route.methods() != null) {
                    route.methods().stream()
                            .filter(method -> !method.equals(HttpMethod.HEAD))
                            .forEach(method ->
                                    routed.add(method + " " + route.getPath().replaceAll(":(\\w+)", "{$1}")));
                }
            }
        }

        Set<String> described = new TreeSet<>();
        JsonObject paths = OpenApi.describe().getJsonObject("paths");
        for (String path : paths.fieldNames()) {
            paths.getJsonObject(path)
                    .fieldNames()
                    .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path));
        }
        assertEquals(routed, described);
    }

    @Test
    void everyReferenceResolvesAndOptionsHaveTheirJsonNames() throws IOException {
        JsonObject description = OpenApi.describe();
        List<String> references = Pattern.compile("\"\\$ref\":\"#([^\"]+)\"")
                .matcher(description.encode())
                .results()
                .map(match -> match.group(1))
                .toList();

        assertTrue(references.contains("/components/schemas/Summary"));
        references.forEach(pointer -> assertTrue(JsonPointer.from(pointer).queryJson(description) != null, pointer));
        Set<String> parameters = new TreeSet<>();
        description
                .getJsonObject("paths")
                .getJsonObject("/v1/jobs")
                .getJsonObject("post")
                .getJsonArray("parameters")
                .forEach(parameter -> parameters.add(((JsonObject) parameter).getString("name")));
        parameters.removeAll(Set.of("name", "source", "requestId", "wait"));
        JsonObject fields = (JsonObject)
                JsonPointer.from("/components/schemas/Options/properties").queryJson(description);
        assertEquals(fields.fieldNames(), parameters);
    }
}
