package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The names that a compiler offers to programs. Each module adds its own before the first program is compiled. */
public final class Library {
    private final Map<String, List<Native>> procedures = new TreeMap<>();
    private final Map<String, List<Native>> methods = new TreeMap<>();
    private final Map<String, Type> types = new TreeMap<>();
    private final List<Script> scripts = new ArrayList<>();

    /**
     * Library procedures and generators written in Fife: declarations only, each after a comment that documents it.
     * Those whose names start with an underscore are visible to scripts alone.
     */
    public record Script(String file, String text) {}

    /** Adds every method of the class that has a {@link Provides}. */
    public Library natives(Class<?> owner) {
        Method[] declared = owner.getDeclaredMethods();
        Arrays.sort(declared, Comparator.comparing(Method::getName).thenComparingInt(Method::getParameterCount));
        for (Method method : declared) {
            Provides provides = method.getAnnotation(Provides.class);
            if (provides != null) {
                Native added = Native.of(method, provides);
                (added.isMethod() ? methods : procedures)
                        .computeIfAbsent(added.name(), name -> new ArrayList<>())
                        .add(added);
            }
        }
        return this;
    }

    public Library type(String name, Type type) {
        types.put(name, type);
        return this;
    }

    public Library script(String file, String text) {
        scripts.add(new Script(file, text));
        return this;
    }

    public Map<String, List<Native>> procedures() {
        return Collections.unmodifiableMap(procedures);
    }

    public Map<String, List<Native>> methods() {
        return Collections.unmodifiableMap(methods);
    }

    public Map<String, Type> types() {
        return Collections.unmodifiableMap(types);
    }

    public List<Script> scripts() {
        return Collections.unmodifiableList(scripts);
    }
}
