package dev.fife.backend.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The two secrets that admit a client: one for everything, and one that can only read. */
public record Tokens(String full, String readOnly) {
    private static final int BYTES = 16;
    private static final Pattern SAFE_IN_ADDRESS_AND_COOKIE = Pattern.compile("[A-Za-z0-9._~-]+");

    public Tokens {
        if (!SAFE_IN_ADDRESS_AND_COOKIE.matcher(full).matches()
                || !SAFE_IN_ADDRESS_AND_COOKIE.matcher(readOnly).matches()) {
            throw new IllegalArgumentException("a token is made of letters, digits and the characters . _ ~ -");
        }
        if (full.equals(readOnly)) {
            throw new IllegalArgumentException("the read-only token must differ from the full one");
        }
    }

    /** Derives the read-only token from the full one, which it does not give away. */
    public static Tokens from(String full) {
        return new Tokens(full, HexFormat.of().formatHex(digest("read-only " + full), 0, BYTES));
    }

    /** The tokens of a file, which is made if it is missing, for its owner's eyes alone. */
    public static Tokens keptIn(Path file) throws IOException {
        if (!Files.exists(file)) {
            // A temporary file is private from its start, and the move leaves no half-written token after a crash.
            Path fresh = Files.createTempFile(file.toAbsolutePath().getParent(), "token", null);
            Files.move(Files.writeString(fresh, random()), file, StandardCopyOption.ATOMIC_MOVE);
        }
        return from(Files.readString(file).strip());
    }

    public static String random() {
        byte[] bytes = new byte[BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Compares in a time that says nothing of how close a guess was. */
    static boolean same(String given, String secret) {
        return MessageDigest.isEqual(digest(given), digest(secret));
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java has SHA-256", impossible);
        }
    }
}
