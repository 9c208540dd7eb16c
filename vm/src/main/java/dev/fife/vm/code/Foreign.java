package dev.fife.vm.code;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Unit;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A static Java method as machine code sees it. The run, if the method takes it, is not an operand. */
public final class Foreign {
    private static final Map<Method, Foreign> KNOWN = new ConcurrentHashMap<>();

    private final Method method;
    private final boolean takesRun;
    private final List<Class<?>> classes;
    private final List<Kind> parameters = new ArrayList<>();
    private volatile @Nullable MethodHandle spreader;

    private Foreign(Method method) {
        if (!Modifier.isPublic(
                        method.getModifiers() & method.getDeclaringClass().getModifiers())
                || !Modifier.isStatic(method.getModifiers())) {
            throw new IllegalArgumentException(method + " is not a public static method of a public class");
        }
        this.method = method;
        List<Class<?>> all = List.of(method.getParameterTypes());
        takesRun = !all.isEmpty() && all.get(0) == Run.class;
        classes = all.subList(takesRun ? 1 : 0, all.size());
        for (Class<?> parameter : classes) {
            parameters.add(Kind.of(parameter));
        }
    }

    public static Foreign of(Method method) {
        return KNOWN.computeIfAbsent(method, Foreign::new);
    }

    public Method method() {
        return method;
    }

    public boolean takesRun() {
        return takesRun;
    }

    /** Whether the first operand is an array of type arguments. */
    boolean takesTypes() {
        return !classes.isEmpty() && classes.get(0) == Type[].class;
    }

    /** The Java class of each operand. */
    public List<Class<?>> classes() {
        return classes;
    }

    public List<Kind> parameters() {
        return parameters;
    }

    public Kind result() {
        return Kind.of(method.getReturnType());
    }

    /** Calls the method with all of its arguments, boxed, the run included. */
    public Object invoke(Object[] arguments) {
        try {
            // Reflection would wrap each fault, and record a Java stack trace for it.
            Object result = (Object) spreader().invokeExact(arguments);
            return result == null ? Unit.VALUE : result;
        } catch (RuntimeException | Error thrown) {
            throw thrown;
        } catch (Throwable checked) {
            throw new IllegalStateException(method + " failed", checked);
        }
    }

    private MethodHandle spreader() throws IllegalAccessException {
        MethodHandle known = spreader;
        if (known == null) {
            MethodHandle direct = MethodHandles.lookup().unreflect(method).asFixedArity();
            known = direct.asType(direct.type().generic()).asSpreader(Object[].class, method.getParameterCount());
            spreader = known;
        }
        return known;
    }
}
