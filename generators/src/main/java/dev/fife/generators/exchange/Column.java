package dev.fife.generators.exchange;

import static dev.fife.generators.exchange.ExchangeException.excerpt;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.None;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as values of its type. */
final class Column {
    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0");

    private final Field field;
    private final int position;
    private final Type content;
    private final boolean optional;
    private final Reading reading;
    private final JsonValues json;
    private final DecimalMark mark;
    private final DateOrder order;

    Column(Field field, int position, ColumnSurvey survey, Conventions conventions, Reading reading) {
        Type type = Types.resolve(field.type());
        this.field = field;
        this.position = position;
        this.reading = reading;
        this.json = new JsonValues(reading);
        this.optional = type instanceof Type.Optional;
        this.content = type instanceof Type.Optional maybe ? Types.resolve(maybe.content()) : type;
        boolean numbers = content == Type.INT || content == Type.REAL;
        boolean dates = content == Type.DATE || content == Type.DATETIME;
        this.mark = numbers ? conventions.mark(field.name(), survey) : DecimalMark.POINT;
        this.order = dates ? conventions.order(field.name(), survey) : DateOrder.DMY;
    }

    Object read(Line line, Grid grid) {
        TableCell cell = line.cell(position);
        if (optional && isNone(cell)) {
            return None.NONE;
        }
        Object value = content == Type.STRING ? FormulaGuard.remove(cell.text()) : convert(cell);
        if (value == null) {
            throw new ExchangeException("%s has %s in column `%s`, whose type is %s"
                    .formatted(
                            grid.place(line.number()),
                            cell.isBlank() ? "nothing" : excerpt(cell.text()),
                            field.name(),
                            TypeText.show(field.type())));
        }
        return optional ? None.some(value) : value;
    }

    private boolean isNone(TableCell cell) {
        if (reading.expected.exact() && (content == Type.STRING || content instanceof Type.Optional)) {
            return cell.text().isEmpty() && !cell.quoted();
        }
        return content == Type.STRING ? cell.isBlank() : cell.isMissing();
    }

    private @Nullable Object convert(TableCell cell) {
        if (content == Type.INT || content == Type.REAL) {
            Number number = cell.asNumber(mark);
            return Scalars.number(number != null ? number : mark.readAmongNumbers(cell.trimmed()), content);
        }
        if (content == Type.DATE || content == Type.DATETIME) {
            return Scalars.moment(Moment.read(FormulaGuard.remove(cell.trimmed()), order), content);
        }
        if (content == Type.BOOL) {
            String word = cell.trimmed().toLowerCase(Locale.ROOT);
            return YES.contains(word) ? Boolean.TRUE : NO.contains(word) ? Boolean.FALSE : null;
        }
        return nested(FormulaGuard.remove(cell.text()));
    }

    /** What has parts stands in a cell as JSON. A branch's name, or text in an {@code any}, needs no quotes. */
    private @Nullable Object nested(String text) {
        Object value = json.tryText(text, content);
        return value != null ? value : json.tryText(Json.quote(text), content);
    }
}
