package dev.fife.generators.exchange;

import static dev.fife.generators.exchange.ExchangeException.excerpt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a text file's encoding, and checks that the whole file is in it. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern FOREIGN_WORD =
            Pattern.compile("[a-zA-Z]{0,20}[^\\x00-\\x7f][[^\\x00-\\x7f]a-zA-Z]{0,20}");
    private static final Pattern FOREIGN_RUN = Pattern.compile("[^\\x00-\\x7f]{3,}");
    // These are ł, ą, ż and their like in windows-1250, and signs that never stand inside a word in windows-1252.
    private static final Pattern SIGN_IN_WORD =
            Pattern.compile("\\p{L}[³¹¿¾]\\p{Ll}|[£¥¯¼]\\p{Ll}{2}|[\\x8d\\x8f\\x9d]");
    private static final Pattern UTF8_LETTER =
            Pattern.compile("[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}|[\\xf0-\\xf4][\\x80-\\xbf]{3}");

    private Encodings() {}

    /** A guess between code pages is added to {@code notes}; where there is no good guess, the user is asked. */
    static Charset of(Path file, @Nullable Charset stated, Consumer<String> notes) throws IOException {
        byte[] head = sample(file, 0);
        Charset marked = stated != null ? stated : marked(head);
        Charset charset = marked != null ? marked : UTF_8;
        if (marked == null && new String(head, ISO_8859_1).indexOf(0) >= 0) {
            throw new ExchangeException("this is not a text file; Fife imports CSV, TSV, JSON, JSON Lines and xlsx");
        }
        Flaw flaw = firstFlaw(file, charset);
        if (flaw != null && marked == null) {
            byte[] around = sample(file, Math.max(0, flaw.offset - SAMPLE_BYTES / 2));
            if (!mostlyUtf8(new String(around, ISO_8859_1))) {
                charset = codePage(around, flaw.line);
                notes.accept(
                        "the file is not UTF-8, and was read as %s, which gives %s; if that is wrong, use --encoding"
                                .formatted(charset, foreignWord(around, charset)));
                flaw = firstFlaw(file, charset);
            }
        }
        if (flaw != null) {
            throw new ExchangeException(
                    "line %d has a byte that is not %s; mend it, or name the file's encoding with --encoding"
                            .formatted(flaw.line, charset));
        }
        return charset;
    }

    private static byte[] sample(Path file, long offset) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            return in.readNBytes(SAMPLE_BYTES);
        }
    }

    private static @Nullable Charset marked(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        if (bytes.startsWith("\u00ef\u00bb\u00bf")) {
            return UTF_8;
        }
        if (bytes.startsWith("\u00ff\u00fe\0\0") || bytes.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        // Without a mark, UTF-16 shows in the zero half of each ASCII character.
        if (bytes.startsWith("\u00ff\u00fe")
                || Pattern.compile("([\t-~]\\x00){3}").matcher(bytes).lookingAt()) {
            return UTF_16LE;
        }
        return bytes.startsWith("\u00fe\u00ff")
                        || Pattern.compile("(\\x00[\t-~]){3}").matcher(bytes).lookingAt()
                ? UTF_16BE
                : null;
    }

    private record Flaw(long offset, long line) {}

    private static @Nullable Flaw firstFlaw(Path file, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(SAMPLE_BYTES);
        CharBuffer chars = CharBuffer.allocate(2 * SAMPLE_BYTES);
        long offset = 0;
        long line = 1;
        char previous = 0;
        try (var channel = Files.newByteChannel(file)) {
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = channel.read(bytes) < 0;
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                offset += bytes.position();
                for (int i = 0; i < chars.position(); i++) {
                    char c = chars.get(i);
                    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
                    previous = c;
                }
                if (result.isError()) {
                    return new Flaw(offset, line);
                }
            }
        }
        return null;
    }

    /** A UTF-8 file with a stray byte must not be taken for a code page, which would garble all its other letters. */
    private static boolean mostlyUtf8(String bytes) {
        long letters = UTF8_LETTER.matcher(bytes).results().count();
        return letters > 0 && letters >= foreign(UTF8_LETTER.matcher(bytes).replaceAll(""));
    }

    private static Charset codePage(byte[] sample, long line) {
        String bytes = new String(sample, ISO_8859_1);
        long inRuns = FOREIGN_RUN
                .matcher(bytes)
                .results()
                .mapToLong(run -> run.group().length())
                .sum();
        Charset japanese = Charset.forName("windows-31j");
        String asJapanese = new String(sample, japanese);
        long kana = asJapanese.chars().filter(c -> c >= 'ぁ' && c <= 'ヶ').count();
        if (kana >= 2 && kana * 5 >= foreign(asJapanese)) {
            return japanese;
        }
        // Latin alphabets put an accent here and there; other scripts make whole words of high bytes.
        if (inRuns * 3 < foreign(bytes)) {
            return Charset.forName(SIGN_IN_WORD.matcher(bytes).find() ? "windows-1250" : "windows-1252");
        }
        Charset cyrillic = Charset.forName("windows-1251");
        String asCyrillic = new String(sample, cyrillic).toLowerCase(Locale.ROOT);
        // These ten letters make up two thirds of Russian, and about a third of other scripts misread as Russian.
        long common =
                asCyrillic.chars().filter(c -> "оеаинтсрвл".indexOf(c) >= 0).count();
        if (common >= 8 && common * 100 >= foreign(asCyrillic) * 55) {
            return cyrillic;
        }
        String choices = Stream.of("windows-1251", "windows-1252", "windows-1253", "shift_jis", "gbk", "euc-kr")
                .map(name -> name + " gives " + foreignWord(sample, Charset.forName(name)))
                .filter(choice -> choice.indexOf('\ufffd') < 0)
                .collect(joining(", "));
        throw new ExchangeException(
                "line %d is not UTF-8, and the file does not show which code page it is in; name it with --encoding (%s)"
                        .formatted(line, choices));
    }

    private static long foreign(String text) {
        return text.chars().filter(c -> c > 0x7f).count();
    }

    private static String foreignWord(byte[] sample, Charset charset) {
        Matcher word = FOREIGN_WORD.matcher(new String(sample, charset));
        return excerpt(word.find() ? word.group() : "");
    }
}
