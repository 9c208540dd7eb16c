package dev.fife.vm.checked;

/** An operation on unboxed scalars. Those on {@code int} raise {@code Overflow} and {@code DivideByZero}. */
public enum Operator {
    ADD_INT,
    SUBTRACT_INT,
    MULTIPLY_INT,
    DIVIDE_INT,
    REMAINDER_INT,
    NEGATE_INT,
    AND_INT,
    OR_INT,
    XOR_INT,
    /** Drops the bits that it shifts out. For both shifts, a count outside 0 to 63 raises {@code Invalid}. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    EQUAL_INT,
    LESS_INT,
    LESS_OR_EQUAL_INT,
    GREATER_INT,
    GREATER_OR_EQUAL_INT,
    INT_TO_REAL,
    ADD_REAL,
    SUBTRACT_REAL,
    MULTIPLY_REAL,
    DIVIDE_REAL,
    NEGATE_REAL,
    EQUAL_REAL,
    LESS_REAL,
    LESS_OR_EQUAL_REAL,
    GREATER_REAL,
    GREATER_OR_EQUAL_REAL,
    EQUAL_BOOL,
    NOT,
    /** Whether two references are the same object. */
    SAME
}
