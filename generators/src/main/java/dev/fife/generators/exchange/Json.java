package dev.fife.generators.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;

/** Jackson's settings, and its errors in a user's words. */
final class Json {
    /** The keys of an {@code any} whose type its plain JSON would not show. */
    static final String TYPE_KEY = "fife:type";

    static final String VALUE_KEY = "fife:value";

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ImportLimits.NESTING)
                    .maxStringLength(ImportLimits.TEXT_CHARS)
                    .build())
            .build();

    private static final int TOKENS_TO_RECOGNISE = 12;

    private Json() {}

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Whether the text starts as a JSON array or object does, and not as a header such as {@code [id],name}. */
    static boolean recognises(String sample) throws IOException {
        try (JsonParser parser = FACTORY.createParser(sample)) {
            JsonToken first = parser.nextToken();
            for (int i = 0; i < TOKENS_TO_RECOGNISE; i++) {
                parser.nextToken();
            }
            return first != null && first.isStructStart();
        } catch (JsonProcessingException notJson) {
            return sample.stripLeading().matches("(?s)(\\[\\s*+)?\\{\\s*+\".*");
        }
    }

    /** A problem with the value that the parser is at. */
    static ExchangeException problem(JsonParser parser, String problem) {
        String pointer = parser.getParsingContext().pathAsPointer().toString();
        return new ExchangeException("line " + parser.currentTokenLocation().getLineNr()
                + (pointer.isEmpty() ? "" : ", at " + ExchangeException.excerpt(pointer)) + ": " + problem);
    }

    static ExchangeException malformed(JsonParser parser, JsonProcessingException failure) {
        JsonLocation at = failure.getLocation() != null ? failure.getLocation() : parser.currentLocation();
        String reason = failure.getOriginalMessage();
        if (failure instanceof StreamConstraintsException) {
            reason = reason.contains("nesting")
                    ? "the nesting is deeper than the limit of " + ImportLimits.NESTING + " levels"
                    : reason.replaceAll(", from `.*`", "");
        } else {
            reason = "this is not JSON: "
                    + reason.replaceAll(
                            "(?s) ?\\((start marker|for \\w+ starting) at .*|: enable `.*| \\(not recognized as one.*",
                            "");
        }
        return new ExchangeException(
                "line %d, column %d: %s".formatted(at.getLineNr(), at.getColumnNr(), Header.tidy(reason)), failure);
    }
}
