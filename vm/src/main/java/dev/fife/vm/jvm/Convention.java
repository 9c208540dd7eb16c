package dev.fife.vm.jvm;

import dev.fife.vm.value.Kind;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * How procedures with some kinds of parameters and result are called: by which method of which class.
 *
 * <p>A few references travel through the methods of {@link Entry}. Any other list of kinds gets a subclass of it with
 * an unboxed {@code invoke}, which its procedures extend. A caller may meet a procedure of another convention, as when
 * a type variable hides an {@code int} from one of them; the subclass's {@code adapt} then wraps it in an instance that
 * boxes. These classes are never unloaded, so beyond a limit calls go through an array instead.
 *
 * @param owner the class that declares the method
 */
record Convention(String owner, String method, String descriptor) {
    private static final int MOST_REFERENCES = 3;
    private static final int MOST_PARAMETERS = 16;
    private static final int MOST_CLASSES = 2048;
    private static final String CONTEXT = "(L" + Bytecode.RUN + ";L" + Bytecode.CLOSURE + ";I";
    private static final String ENTRY = "L" + Bytecode.ENTRY + ";";
    private static final Map<String, Convention> UNBOXED = new HashMap<>();

    static final Convention ARRAY =
            new Convention(Bytecode.ENTRY, "callAt", CONTEXT + "[Ljava/lang/Object;)Ljava/lang/Object;");

    static Convention of(List<Kind> parameters, Kind result) {
        boolean allBoxed =
                result == Kind.REFERENCE && Collections.frequency(parameters, Kind.REFERENCE) == parameters.size();
        if (allBoxed && parameters.size() <= MOST_REFERENCES) {
            return boxed(parameters.size());
        }
        return parameters.size() > MOST_PARAMETERS ? ARRAY : unboxed(parameters, result);
    }

    /** The way to pass so many references that every entry offers. */
    static Convention boxed(int count) {
        return count > MOST_REFERENCES
                ? ARRAY
                : new Convention(
                        Bytecode.ENTRY,
                        "call" + count,
                        descriptor(Collections.nCopies(count, Kind.REFERENCE), Kind.REFERENCE));
    }

    static String descriptor(List<Kind> parameters, Kind result) {
        StringBuilder descriptor = new StringBuilder(CONTEXT);
        for (Kind parameter : parameters) {
            descriptor.append(Bytecode.typeOf(parameter));
        }
        return descriptor.append(')').append(Bytecode.typeOf(result)).toString();
    }

    private static synchronized Convention unboxed(List<Kind> parameters, Kind result) {
        StringBuilder letters = new StringBuilder("dev/fife/vm/jvm/Entry_");
        for (Kind parameter : parameters) {
            letters.append(parameter.letter());
        }
        String name = letters.append('_').append(result.letter()).toString();
        Convention convention = UNBOXED.get(name);
        if (convention == null && UNBOXED.size() < MOST_CLASSES) {
            convention = new Convention(name, "invoke", descriptor(parameters, result));
            convention.define(parameters, result);
            UNBOXED.put(name, convention);
        }
        return convention != null ? convention : ARRAY;
    }

    boolean isUnboxed() {
        return !owner.equals(Bytecode.ENTRY);
    }

    /** Turns the entry on the stack into one that has this convention's method. */
    void adapt(Bytecode code) {
        if (isUnboxed()) {
            code.invokestatic(owner, "adapt", "(" + ENTRY + ")L" + owner + ";", false);
        }
    }

    void invoke(Bytecode code) {
        code.invokevirtual(owner, method, descriptor, false);
    }

    private void define(List<Kind> parameters, Kind result) {
        ClassWriter writer = Bytecode.newClass(owner, Bytecode.ENTRY);
        writer.visitField(Opcodes.ACC_PRIVATE, "wrapped", ENTRY, null, null);
        writeAdapt(new Bytecode(writer, Opcodes.ACC_STATIC, "adapt", "(" + ENTRY + ")L" + owner + ";"));
        writeBoxing(new Bytecode(writer, Opcodes.ACC_PUBLIC, method, descriptor), parameters, result);
        try {
            MethodHandles.lookup().defineClass(writer.toByteArray());
        } catch (IllegalAccessException failure) {
            throw new LinkageError("cannot define " + owner, failure);
        }
    }

    private void writeAdapt(Bytecode code) {
        Type self = Type.getObjectType(owner);
        Label foreign = new Label();
        code.reference(0);
        code.instanceOf(self);
        code.ifeq(foreign);
        code.reference(0);
        code.checkcast(self);
        code.areturn(self);
        code.mark(foreign);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.anew(self);
        code.dup();
        code.invokespecial(owner, "<init>", "()V", false);
        code.dup();
        code.reference(0);
        code.putfield(owner, "wrapped", ENTRY);
        code.finish(self);
    }

    private void writeBoxing(Bytecode code, List<Kind> parameters, Kind result) {
        int[] locals = new int[parameters.size()];
        for (int i = 0, next = Bytecode.FIRST_ARGUMENT; i < locals.length; i++) {
            locals[i] = next;
            next += Bytecode.typeOf(parameters.get(i)).getSize();
        }
        code.reference(0);
        code.getfield(owner, "wrapped", ENTRY);
        code.reference(Bytecode.RUN_LOCAL);
        code.reference(Bytecode.SELF_LOCAL);
        code.load(Bytecode.DEPTH_LOCAL, Type.INT_TYPE);
        Convention boxed = boxed(parameters.size());
        boxed.pass(code, parameters, i -> code.load(locals[i], Bytecode.typeOf(parameters.get(i))));
        boxed.invoke(code);
        code.convert(Kind.REFERENCE, result);
        code.finish(Bytecode.typeOf(result));
    }

    /** Pushes the arguments as this convention takes them, given an action that pushes each as it is. */
    void pass(Bytecode code, List<Kind> kinds, IntConsumer argument) {
        IntConsumer passed = i -> {
            argument.accept(i);
            code.convert(kinds.get(i), isUnboxed() ? kinds.get(i) : Kind.REFERENCE);
        };
        if (this == ARRAY) {
            code.array(kinds.size(), passed);
        } else {
            for (int i = 0; i < kinds.size(); i++) {
                passed.accept(i);
            }
        }
    }
}
