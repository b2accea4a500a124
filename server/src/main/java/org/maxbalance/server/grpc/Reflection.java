package org.maxbalance.server.grpc;

import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Descriptors.GenericDescriptor;
import com.google.protobuf.Descriptors.ServiceDescriptor;
import io.vertx.core.Future;
import io.vertx.grpc.common.GrpcStatus;
import io.vertx.grpc.health.v1.HealthProto;
import io.vertx.grpc.reflection.v1.ServerReflectionProto;
import io.vertx.grpc.reflection.v1.ServerReflectionRequest;
import io.vertx.grpc.reflection.v1.ServerReflectionResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.maxbalance.v1.Job;

/** Server reflection. Vert.x's own ends the stream after one answer, but tools such as grpcurl ask many questions on it. */
final class Reflection {
    static final ServiceDescriptor BALANCE = Job.getDescriptor().getFile().findServiceByName("BalanceService");
    static final ServiceDescriptor HEALTH = HealthProto.getDescriptor().findServiceByName("Health");

    private static final List<ServiceDescriptor> SERVICES =
            List.of(BALANCE, HEALTH, ServerReflectionProto.getDescriptor().findServiceByName("ServerReflection"));

    private Reflection() {}

    static Map<String, Function<Call, Future<?>>> byName() {
        return Map.of(
                "ServerReflectionInfo",
                call -> call.receiveAll(message -> Call.parse(ServerReflectionRequest.parser(), message)
                        .compose(question -> call.send(answer(question)))));
    }

    private static ServerReflectionResponse answer(ServerReflectionRequest question) {
        ServerReflectionResponse.Builder answer = ServerReflectionResponse.newBuilder()
                .setValidHost(question.getHost())
                .setOriginalRequest(question);
        switch (question.getMessageRequestCase()) {
            case LIST_SERVICES ->
                SERVICES.forEach(service -> answer.getListServicesResponseBuilder()
                        .addServiceBuilder()
                        .setName(service.getFullName()));
            case FILE_BY_FILENAME -> addFile(answer, file -> file.getName().equals(question.getFileByFilename()));
            case FILE_CONTAINING_SYMBOL -> addFile(answer, file -> declares(file, question.getFileContainingSymbol()));
            case ALL_EXTENSION_NUMBERS_OF_TYPE ->
                answer.getAllExtensionNumbersResponseBuilder().setBaseTypeName(question.getAllExtensionNumbersOfType());
            default -> addFile(answer, file -> false);
        }
        return answer.build();
    }

    private static void addFile(ServerReflectionResponse.Builder answer, Predicate<FileDescriptor> wanted) {
        SERVICES.stream()
                .flatMap(service -> withImports(service.getFile()))
                .filter(wanted)
                .limit(1)
                .flatMap(Reflection::withImports)
                .distinct()
                .forEach(file -> answer.getFileDescriptorResponseBuilder()
                        .addFileDescriptorProto(file.toProto().toByteString()));
        if (!answer.hasFileDescriptorResponse()) {
            answer.getErrorResponseBuilder()
                    .setErrorCode(GrpcStatus.NOT_FOUND.code)
                    .setErrorMessage("there is no such file or symbol");
        }
    }

    private static Stream<FileDescriptor> withImports(FileDescriptor file) {
        return Stream.concat(Stream.of(file), file.getDependencies().stream().flatMap(Reflection::withImports));
    }

    /** A method, a field or a nested type is in the file of the declaration that its name starts with. */
    private static boolean declares(FileDescriptor file, String symbol) {
        return Stream.<List<? extends GenericDescriptor>>of(
                        file.getServices(), file.getMessageTypes(), file.getEnumTypes())
                .flatMap(List::stream)
                .anyMatch(declared -> (symbol + ".").startsWith(declared.getFullName() + "."));
    }
}
