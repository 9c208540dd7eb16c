package dev.fife.hyperlinks.pack;

import dev.fife.hyperlinks.link.StorePath;
import dev.fife.hyperlinks.octopus.Octopus;
import dev.fife.hyperlinks.octopus.Port;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Writes and reads pack files: a signature, a version, the deflated contents, and a checksum of all those. */
public final class Pack {
    public static final int MOST_BYTES = 256 << 20;

    /** How a reference to an object begins. An object met before is {@code KNOWN} plus its number. */
    static final int NEW = 0;

    static final int LIBRARY = 1;
    static final int ROOT = 2;
    static final int KNOWN = 3;

    private static final byte[] SIGNATURE = "FIFEPACK".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;

    /**
     * What arrived.
     *
     * @param cuts the bindings that wait for a value; if there are any, what arrived is an Octopus
     */
    public record Arrival(Type type, List<String> cuts) {}

    private Pack() {}

    /** Packs what a cell holds: a value, a type or an Octopus. What cannot be packed is the fault {@code Invalid}. */
    public static byte[] write(Run run, Cell cell) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        file.write(VERSION);
        try (OutputStream deflated = new DeflaterOutputStream(file)) {
            deflated.write(PackWriter.write(run, cell));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        file.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                .putInt(checksum(file.toByteArray(), file.size()))
                .array());
        return file.toByteArray();
    }

    /** Reads a whole file, unless it is too long to be a pack. */
    public static byte[] load(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw Fault.INVALID.raise(tooLarge());
        }
        return bytes;
    }

    /**
     * Binds a pack's contents to a new name.
     *
     * @throws Raised the fault {@code Invalid} if the pack is not sound; nothing has changed then
     */
    public static Arrival unpack(Run run, byte[] file, StorePath path) {
        if (path.find(run.root()) != null) {
            throw Fault.ALREADY_BOUND.raise("`" + path + "` is already bound; choose another name, or drop it first");
        }
        Cell cell;
        try {
            cell = PackReader.read(run, contents(file));
        } catch (Malformed unsound) {
            throw Fault.INVALID.raise("the pack is refused: " + unsound.getMessage());
        } catch (StackOverflowError endless) {
            throw Fault.INVALID.raise("the pack is refused: it is nested too deeply");
        }
        path.makeParent(run.root()).declare(path.name(), cell);
        if (!Octopus.is(cell.type())) {
            return new Arrival(cell.type(), List.of());
        }
        Octopus octopus = new Octopus((Struct) cell.get());
        return new Arrival(
                cell.type(),
                octopus.ports().filter(octopus::isCut).map(Port::name).toList());
    }

    static String tooLarge() {
        return "a pack may hold at most " + (MOST_BYTES >> 20) + " MB";
    }

    private static byte[] contents(byte[] file) {
        int start = SIGNATURE.length + 1;
        int end = file.length - Integer.BYTES;
        Malformed.unless(
                end >= start && Arrays.equals(file, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length),
                "`fife pack` did not write this file");
        Malformed.unless(
                ByteBuffer.wrap(file).getInt(end) == checksum(file, end), "it is damaged, for its checksum is wrong");
        int version = file[start - 1] & 0xff;
        Malformed.unless(version == VERSION, "it is of format " + version + ", and this Fife reads format " + VERSION);
        try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(file, start, end - start))) {
            return load(inflated);
        } catch (IOException broken) {
            throw new Malformed("its contents cannot be decompressed");
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
