package dev.fife.backend.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;

/** A request's body, refused once it is known to be too long. A chunked one declares no length, so it is counted. */
final class LimitedBody extends InputStream {
    private final InputStream body;
    private final long limit;
    private final String what;
    private long read;

    private LimitedBody(InputStream body, long limit, String what) {
        this.body = body;
        this.limit = limit;
        this.what = what;
    }

    static InputStream of(Context context, long limit, String what) {
        LimitedBody body = new LimitedBody(context.bodyInputStream(), limit, what);
        body.check(context.req().getContentLengthLong());
        return body;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = body.read(buffer, offset, length);
        read += Math.max(0, count);
        check(read);
        return count;
    }

    private void check(long length) {
        if (length > limit) {
            throw new Refusal(413, what + " may have at most " + limit + " bytes");
        }
    }
}
