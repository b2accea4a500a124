package org.maxbalance.internal.format.mat;

import io.jhdf.GroupImpl;
import io.jhdf.HdfFile;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.dataset.DatasetLoader;
import io.jhdf.dataset.NoParent;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadContext;

/**
 * The bytes of an HDF5 file, as its library asks for them.
 *
 * <p>The library's own storage allocates whatever length a file declares, and follows damaged addresses in a circle.
 * Here a read must lie in the file, all reads together are bounded, and each can be cancelled.
 */
final class Hdf5Storage extends HdfFileChannel {
    /**
     * A file is taken for damaged once this many times its size has been read. A sound file's headers are read a few
     * times, and its values once.
     */
    private static final int MOST_PASSES = 16;

    private final HdfFile file;
    private final ReadContext context;
    private final long fileBytes;
    private long bytesRead;
    private long longestRead;

    private Hdf5Storage(HdfFile file, ReadContext context) {
        super(
                file.getHdfBackingStorage().getFileChannel(),
                file.getHdfBackingStorage().getSuperblock());
        this.file = file;
        this.context = context;
        this.fileBytes = file.size();
    }

    /** Opens a file, which stays open until the read ends. */
    static Hdf5Storage open(Path path, ReadContext context) throws IOException {
        return new Hdf5Storage(new HdfFile(context.closeLater(FileChannel.open(path))), context);
    }

    /** The library has no public way to open a group on another storage than its own. */
    Group root() {
        try {
            Method create = GroupImpl.class.getDeclaredMethod(
                    "createRootGroup", HdfBackingStorage.class, long.class, HdfFile.class);
            create.setAccessible(true);
            return (Group) create.invoke(null, this, file.getAddress(), file);
        } catch (ReflectiveOperationException otherVersion) {
            throw new BadInputException("MAT 7.3 needs version 0.9.4 of the library io.jhdf:jhdf on the class path");
        }
    }

    /** The dataset that a reference points to, or null if that is something else. */
    @Nullable
    Dataset dataset(long address) {
        ObjectHeader header = ObjectHeader.readObjectHeader(this, address);
        return header.hasMessageOfType(DataSpaceMessage.class)
                ? DatasetLoader.createDataset(this, header, "", NoParent.INSTANCE)
                : null;
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        context.checkCancelled();
        if (address < 0 || length < 0 || address > fileBytes - getUserBlockSize() - length) {
            throw new HdfException("an address lies past its end");
        }
        bytesRead += length;
        if (bytesRead > MOST_PASSES * fileBytes) {
            throw new HdfException("its addresses lead in a circle");
        }
        if (length > longestRead) {
            context.limits().hold(length - longestRead);
            longestRead = length;
        }
        context.advance((double) bytesRead / fileBytes);
        return super.readBufferFromAddress(address, length);
    }

    /** A mapping for each chunk would keep the file open until they are collected. */
    @Override
    public ByteBuffer map(long address, long length) {
        return readBufferFromAddress(address, Math.toIntExact(length));
    }
}
