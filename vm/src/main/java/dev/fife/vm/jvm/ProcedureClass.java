package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.value.Entry;
import dev.fife.vm.value.Kind;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The hidden class of one procedure: its body, its constants, and the bridges by which boxed calls reach the body. */
final class ProcedureClass {
    /** Code with more than this cannot fit in a method's 64 KB, or would take long to find that it does not. */
    private static final int MOST_INSTRUCTIONS = 24_000;

    /** A JVM method has at most 255 words of parameters. */
    private static final int MOST_PARAMETERS = 120;

    private static final String OBJECT = "Ljava/lang/Object;";

    private final Code code;
    private final String name;
    private final ClassWriter writer;
    private final Convention convention;
    private final String body;
    private final String descriptor;
    private final List<Object> constants = new ArrayList<>();
    private final Map<Object, Integer> positions = new IdentityHashMap<>();

    private ProcedureClass(Code code) {
        this.code = code;
        name = "dev/fife/vm/jvm/Proc_" + javaName(code.definition().name());
        convention = Convention.of(code.parameters(), code.result());
        body = convention == Convention.ARRAY ? "invoke" : convention.method();
        descriptor = Convention.descriptor(code.parameters(), code.result());
        writer = Bytecode.newClass(name, convention.owner());
    }

    /** The code as an instance of a new class, or null if it is too large for one. */
    static @Nullable Entry translate(Code code) {
        if (code.instructions().size() > MOST_INSTRUCTIONS || code.parameters().size() > MOST_PARAMETERS) {
            return null;
        }
        try {
            return new ProcedureClass(code).define();
        } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
            return null;
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot define a procedure's class", failure);
        }
    }

    /** The start of a name, as far as it suits a class; it serves only those who profile the JVM. */
    private static String javaName(String name) {
        int end = 0;
        while (end < Math.min(name.length(), 40) && Character.isLetterOrDigit(name.charAt(end))) {
            end++;
        }
        return name.substring(0, end);
    }

    /** Pushes an object, which the JIT will take for a constant. */
    void constant(Bytecode out, Object value) {
        Integer position = positions.get(value);
        if (position == null) {
            position = constants.size();
            positions.put(value, position);
            constants.add(value);
        }
        out.getstatic(name, "constant" + position, OBJECT);
    }

    private Entry define() throws ReflectiveOperationException {
        new Translation(code, this, new Bytecode(writer, Opcodes.ACC_PUBLIC, body, descriptor)).write();
        bridge("call", "(L" + Bytecode.RUN + ";L" + Bytecode.CLOSURE + ";[" + OBJECT + ")" + OBJECT, true);
        Convention boxed = Convention.boxed(code.parameters().size());
        if (convention.isUnboxed() && boxed != Convention.ARRAY) {
            bridge(boxed.method(), boxed.descriptor(), false);
        }
        initialiser();
        Class<?> defined = MethodHandles.lookup()
                .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
                .lookupClass();
        return (Entry) defined.getConstructor().newInstance();
    }

    /** A method that unboxes its arguments for the body. If they come in an array, the depth comes in the run. */
    private void bridge(String method, String boxedDescriptor, boolean fromArray) {
        Bytecode out = new Bytecode(writer, Opcodes.ACC_PUBLIC, method, boxedDescriptor);
        out.reference(0);
        out.reference(Bytecode.RUN_LOCAL);
        out.reference(Bytecode.SELF_LOCAL);
        if (fromArray) {
            out.reference(Bytecode.RUN_LOCAL);
            out.getfield(Bytecode.RUN, "depth", "I");
        } else {
            out.load(Bytecode.DEPTH_LOCAL, Type.INT_TYPE);
        }
        for (int i = 0; i < code.parameters().size(); i++) {
            if (fromArray) {
                out.reference(Bytecode.SELF_LOCAL + 1);
                out.iconst(i);
                out.aload(Bytecode.OBJECT_TYPE);
            } else {
                out.reference(Bytecode.FIRST_ARGUMENT + i);
            }
            out.convert(Kind.REFERENCE, code.parameters().get(i));
        }
        out.invokevirtual(name, body, descriptor, false);
        out.convert(code.result(), Kind.REFERENCE);
        out.finish(Bytecode.OBJECT_TYPE);
    }

    private void initialiser() {
        Bytecode out = new Bytecode(writer, Opcodes.ACC_STATIC, "<clinit>", "()V");
        String handles = Type.getInternalName(MethodHandles.class);
        String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
        out.invokestatic(handles, "lookup", "()" + lookup, false);
        out.aconst(ConstantDescs.DEFAULT_NAME);
        out.tconst(Type.getType(Object[].class));
        out.invokestatic(handles, "classData", "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)" + OBJECT, false);
        out.narrow(Object[].class);
        for (int i = 0; i < constants.size(); i++) {
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
            writer.visitField(access, "constant" + i, OBJECT, null, null);
            out.dup();
            out.iconst(i);
            out.aload(Bytecode.OBJECT_TYPE);
            out.putstatic(name, "constant" + i, OBJECT);
        }
        out.finish(Type.VOID_TYPE);
    }
}
