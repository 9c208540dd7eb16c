package dev.fife.generators.exchange;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Fits what a file holds to the type that is wanted, if nothing is lost by it. Null means that something would be. */
final class Scalars {
    private static final double LARGEST_EXACT = 0x1p53;

    private Scalars() {}

    static Type of(ColumnType type) {
        return switch (type) {
            case INT -> Type.INT;
            case REAL -> Type.REAL;
            case BOOL -> Type.BOOL;
            case DATE -> Type.DATE;
            case DATETIME -> Type.DATETIME;
            case STRING -> Type.STRING;
        };
    }

    static Type optional(Type type) {
        return Types.resolve(type) instanceof Type.Optional ? type : new Type.Optional(type);
    }

    static @Nullable Object number(@Nullable Number number, Type type) {
        if (number instanceof Long whole && type == Type.REAL) {
            return DecimalMark.fitsReal(whole) ? Double.valueOf(whole.doubleValue()) : null;
        }
        if (number instanceof Double real && type == Type.INT) {
            return real == Math.rint(real) && Math.abs(real) <= LARGEST_EXACT ? Long.valueOf(real.longValue()) : null;
        }
        return number;
    }

    static @Nullable Object moment(@Nullable Moment moment, Type type) {
        if (moment == null) {
            return null;
        }
        return type == Type.DATETIME
                ? moment.value()
                : moment.isMidnight() ? moment.value().toLocalDate() : null;
    }

    /** The text of a number, truth value, date or string; null for any other value. */
    static @Nullable String text(Object value) {
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof Double real && Math.abs(real) >= 1e-6 && Math.abs(real) < 1e15) {
            String plain = BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
            return plain.contains(".") ? plain : plain + ".0";
        }
        return value instanceof Number
                        || value instanceof Boolean
                        || value instanceof LocalDate
                        || value instanceof String
                ? value.toString()
                : null;
    }
}
