package dev.fife.backend.http;

import java.nio.charset.StandardCharsets;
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
