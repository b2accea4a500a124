package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.file.AtomicFile;

/** One output. A file is written as a draft beside its place and then renamed; a pipe or device is written directly. */
final class OutputFile extends OutputStream {
    private static final int MAX_LINKS = 40;
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.[^.]+(\\.gz)?$");

    private final String name;
    private final OutputStream out;
    private final @Nullable AtomicFile file;

    /** The name under which the input is backed up. The backup is removed unless the output is published. */
    private @Nullable Path original;

    private OutputFile(String name, OutputStream out, @Nullable AtomicFile file) {
        this.name = name;
        this.out = out;
        this.file = file;
    }

    static OutputFile of(OutputStream standardOutput) {
        return new OutputFile("standard output", standardOutput, null);
    }

    static OutputFile open(String name) throws IOException {
        Path path = Path.of(name).toAbsolutePath();
        if (Files.isDirectory(path)) {
            throw new FileSystemException(name, null, "it is a folder; name a file in it");
        }
        boolean exists = Files.exists(path);
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(name);
        }
        if (exists && !Files.isRegularFile(path)) {
            return new OutputFile(name, Files.newOutputStream(path, StandardOpenOption.WRITE), null);
        }
        Path destination = followLinks(path);
        AtomicFile file = AtomicFile.beside(destination);
        Path draft = file.draft();
        // An interrupt skips every finally block, so the draft is also removed at exit.
        draft.toFile().deleteOnExit();
        OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        PosixFileAttributeView replaced = Files.getFileAttributeView(destination, PosixFileAttributeView.class);
        if (exists && replaced != null) {
            Files.setPosixFilePermissions(draft, replaced.readAttributes().permissions());
        }
        return new OutputFile(name, out, file);
    }

    /** The path of a file with symbolic links resolved. The file need not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path place = path;
        for (int links = 0; links < MAX_LINKS; links++) {
            if (!Files.isSymbolicLink(place)) {
                return place.resolveSibling(".").toRealPath().resolve(place.getFileName());
            }
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
    }

    String name() {
        return name;
    }

    /** Whether the name is meant to choose a format, as that of a device such as /dev/null is not. */
    boolean namesFormat() {
        return file != null || name.lastIndexOf('.') > name.lastIndexOf('/');
    }

    boolean replaces(Path realPath) {
        return file != null && file.destination().equals(realPath);
    }

    boolean replaces(Input input) throws IOException {
        return file != null && input.isReadFrom(file.destination());
    }

    /**
     * Gives the file that this output replaces a second name that no file has: {@code w.original.mat} for {@code w.mat},
     * then {@code w.original-2.mat}. That name is removed again unless the output is published.
     */
    Path keepOriginal() throws IOException {
        Path destination = Objects.requireNonNull(file).destination();
        String fileName = destination.getFileName().toString();
        Matcher extension = EXTENSION.matcher(fileName);
        int stem = extension.find() ? extension.start() : fileName.length();
        for (int number = 1; ; number++) {
            String mark = number == 1 ? ".original" : ".original-" + number;
            Path copy = destination.resolveSibling(fileName.substring(0, stem) + mark + fileName.substring(stem));
            try {
                linkOrCopy(destination, copy);
                original = copy;
                return copy;
            } catch (FileAlreadyExistsException taken) {
                // The next number may be free.
            }
        }
    }

    /** A hard link takes no time and no room, but not every file system has them. Neither way replaces a file. */
    private static void linkOrCopy(Path file, Path copy) throws IOException {
        try {
            Files.createLink(copy, file);
        } catch (FileSystemException | UnsupportedOperationException noLink) {
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    boolean collidesWith(OutputFile other) {
        return file != null && other.replaces(file.destination());
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            throw new IOException("cannot write " + name + ": " + ExitStatus.cause(failure), failure);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    void publish() throws IOException {
        if (file != null) {
            file.publish();
            original = null;
        }
    }

    void discard() throws IOException {
        if (file != null) {
            out.close();
            file.close();
        }
        if (original != null) {
            Files.deleteIfExists(original);
        }
    }
}
