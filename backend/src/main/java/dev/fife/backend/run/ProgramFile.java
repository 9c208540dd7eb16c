package dev.fife.backend.run;

import dev.fife.hyperlinks.link.LinkSites;
import dev.fife.vm.value.Definition;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code .fife} file: programs, divided by lines of {@code ---}. */
public final class ProgramFile {
    private static final Pattern DIVIDER =
            Pattern.compile("^[ \\t]*---[ \\t]*(?:\\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private ProgramFile() {}

    /**
     * Reads UTF-8 or UTF-16, with or without a byte-order mark, and makes every line end a line feed.
     *
     * @throws Refused if the bytes are in neither
     */
    public static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (result.isError()) {
            String name = charset.equals(StandardCharsets.UTF_8) ? "UTF-8" : "UTF-16";
            throw new Refused("line " + (lineBreaks(text) + 1) + " is not " + name + " text; save the file as UTF-8");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
    private static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 4096);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (mark == 0xfffe || (mark != 0xfeff && zeros[1] > sample / 8 && zeros[1] > 4 * zeros[0])) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xfeff || (zeros[0] > sample / 8 && zeros[0] > 4 * zeros[1])
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    /** The programs of a file, each knowing its place there. A divider inside a long string or a comment is just text. */
    public static List<Request> programs(String name, String text) {
        List<Request> programs = new ArrayList<>();
        int start = 0;
        int line = 1;
        LinkSites context = new LinkSites(text);
        for (Matcher divider = DIVIDER.matcher(text); divider.find(); ) {
            if (!context.isQuotedAt(divider.start())) {
                String program = text.substring(start, divider.start());
                programs.add(Request.of(program).from(new Definition.Place(name, line, 1)));
                line += lineBreaks(program) + 1;
                start = divider.end();
            }
        }
        programs.add(Request.of(text.substring(start)).from(new Definition.Place(name, line, 1)));
        return programs;
    }

    private static int lineBreaks(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }
}
