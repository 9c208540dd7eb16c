package dev.fife.vm.library;

import dev.fife.vm.types.Spelling;
import java.lang.reflect.Method;

/** A library procedure or method written in Java, as {@link Provides} describes it. */
public record Native(String name, boolean isMethod, String declaration, String doc, Method method) {
    static Native of(Method method, Provides provides) {
        boolean isMethod = provides.value().startsWith(".");
        String declaration = provides.value().substring(isMethod ? 1 : 0);
        int end = 0;
        while (Spelling.continuesName(declaration.charAt(end))) {
            end++;
        }
        return new Native(declaration.substring(0, end), isMethod, declaration, provides.doc(), method);
    }

    /** Whether this only stands in for a more general one, where the types are exactly its own. */
    public boolean isTwin() {
        return doc.isEmpty();
    }
}
