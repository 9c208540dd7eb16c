package dev.fife.vm.code;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.value.Kind;
import java.util.List;

/** The kinds that each operator takes and gives. */
final class Operators {
    private Operators() {}

    static Kind operand(Operator operator) {
        return switch (operator) {
            case ADD_REAL,
                    SUBTRACT_REAL,
                    MULTIPLY_REAL,
                    DIVIDE_REAL,
                    NEGATE_REAL,
                    EQUAL_REAL,
                    LESS_REAL,
                    LESS_OR_EQUAL_REAL,
                    GREATER_REAL,
                    GREATER_OR_EQUAL_REAL -> Kind.REAL;
            case EQUAL_BOOL, NOT -> Kind.BOOL;
            case SAME -> Kind.REFERENCE;
            default -> Kind.INT;
        };
    }

    static List<Kind> operands(Operator operator) {
        Kind kind = operand(operator);
        return switch (operator) {
            case NEGATE_INT, NEGATE_REAL, INT_TO_REAL, NOT -> List.of(kind);
            default -> List.of(kind, kind);
        };
    }

    static Kind result(Operator operator) {
        return switch (operator) {
            case INT_TO_REAL -> Kind.REAL;
            case EQUAL_INT,
                    LESS_INT,
                    LESS_OR_EQUAL_INT,
                    GREATER_INT,
                    GREATER_OR_EQUAL_INT,
                    EQUAL_REAL,
                    LESS_REAL,
                    LESS_OR_EQUAL_REAL,
                    GREATER_REAL,
                    GREATER_OR_EQUAL_REAL,
                    SAME -> Kind.BOOL;
            default -> operand(operator);
        };
    }
}
