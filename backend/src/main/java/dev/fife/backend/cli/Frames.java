package dev.fife.backend.cli;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The conversation between a command and the server that runs it: frames of a kind, a length and bytes. */
final class Frames {
    /** In the store's folder, and for its owner's eyes only: the server's port and secret. */
    static final String ADDRESS_FILE = "server";

    /** The server holds a lock on this byte of that file, far past its end, for as long as it lives. */
    static final long LOCKED_BYTE = 1 << 20;

    static final int MOST_BYTES = 1 << 22;

    enum Kind {
        SECRET,
        FOLDER,
        ARGUMENT,
        /** Holds 1 if a person is watching. */
        START,
        OUTPUT,
        MESSAGE,
        WANT_INPUT,
        /** Is empty at the end of the input. */
        INPUT,
        EXIT
    }

    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    record Frame(Kind kind, byte[] bytes) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private final DataInputStream in;
    private final DataOutputStream out;

    Frames(Socket socket) throws IOException {
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    }

    void send(Kind kind, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        send(kind, bytes, 0, bytes.length);
    }

    synchronized void send(Kind kind, byte[] bytes, int from, int length) throws IOException {
        out.write(KINDS.indexOf(kind));
        out.writeInt(length);
        out.write(bytes, from, length);
        out.flush();
    }

    Frame receive() throws IOException {
        int kind = in.readUnsignedByte();
        int length = in.readInt();
        if (kind >= KINDS.size() || length < 0 || length > MOST_BYTES) {
            throw new IOException("the other end is not Fife");
        }
        return new Frame(KINDS.get(kind), in.readNBytes(length));
    }

    /** Sends whatever is written to it as frames of one kind. */
    OutputStream stream(Kind kind) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                for (int done = 0; done < length; done += MOST_BYTES) {
                    send(kind, bytes, from + done, Math.min(MOST_BYTES, length - done));
                }
            }
        };
    }
}
