package dev.fife.vm.code;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The machine's operations on values. Each is the method of {@link Operations} with its name, and has its signature. */
public enum Primitive {
    NEW_CELL,
    LOAD,
    LOAD_INT,
    LOAD_REAL,
    LOAD_REFERENCE,
    STORE,
    STORE_INT,
    STORE_REAL,
    TIE,
    NEW_STRUCT,
    READ_FIELD,
    WRITE_FIELD,
    NEW_TUPLE,
    PART,
    NEW_VARIANT,
    TAG,
    PAYLOAD,
    NEW_LIST,
    APPEND,
    APPEND_INT,
    APPEND_REAL,
    GET,
    GET_INT,
    GET_REAL,
    GET_BOOL,
    GET_REFERENCE,
    SET,
    SET_INT,
    SET_REAL,
    SET_BOOL,
    SET_REFERENCE,
    NEW_MAP,
    PUT,
    SOME,
    PRESENT,
    CONTENT,
    INJECT,
    HOLDS,
    PROJECT,
    DERIVE,
    DERIVE_ONE,
    RAISED,
    CAUGHT,
    UNREACHABLE;

    private static final Map<String, Foreign> METHODS = new HashMap<>();

    static {
        for (Method method : Operations.class.getMethods()) {
            if (method.getDeclaringClass() == Operations.class) {
                METHODS.put(method.getName().toUpperCase(Locale.ROOT), Foreign.of(method));
            }
        }
    }

    private @Nullable Foreign method;

    public Foreign method() {
        if (method == null) {
            method = Objects.requireNonNull(METHODS.get(name().replace("_", "")), name());
        }
        return method;
    }
}
