package org.ergobench.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.ergobench.core.InputException;

/** Reads numbers from JSON as R, Python and CmdStan write them. */
public final class Json {
    private static final int MAX_SHOWN = 40;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private Json() {}

    public static JsonParser parser(Reader text) throws IOException {
        return FACTORY.createParser(text);
    }

    /** Returns the current token if it is a number, or a string for NaN or an infinity. */
    public static OptionalDouble number(JsonParser parser) throws IOException {
        if (parser.currentToken().isNumeric()) {
            return OptionalDouble.of(parser.getDoubleValue());
        }
        String text = parser.currentToken() == JsonToken.VALUE_STRING ? parser.getText() : "";
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /** Describes the current token for a message. */
    public static String describe(JsonParser parser) throws IOException {
        String text = parser.getText();
        String shown = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
        return switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case VALUE_STRING -> "the text \"" + shown + "\"";
            default -> shown;
        };
    }

    public static InputException invalid(Path file, JsonProcessingException failure) {
        var where = failure.getLocation();
        String place = where == null ? "" : ", line " + where.getLineNr() + ", column " + where.getColumnNr();
        String cause = String.valueOf(failure.getOriginalMessage())
                .replaceFirst("(?s)[:,]? \\(?(start marker|enable|for \\w+ starting|from `).*", "");
        return new InputException(file + place + ": it is not valid JSON: " + cause);
    }
}
