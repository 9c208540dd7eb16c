package dev.fife.vm.jvm;

import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Entry;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Run;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Writes one JVM method, in terms of the machine's kinds. */
final class Bytecode extends InstructionAdapter {
    static final String OBJECT = Type.getInternalName(Object.class);
    static final String RUN = Type.getInternalName(Run.class);
    static final String CLOSURE = Type.getInternalName(Closure.class);
    static final String ENTRY = Type.getInternalName(Entry.class);

    /** The locals that every entry point starts with, after its receiver. */
    static final int RUN_LOCAL = 1;

    static final int SELF_LOCAL = 2;
    static final int DEPTH_LOCAL = 3;
    static final int FIRST_ARGUMENT = 4;

    Bytecode(ClassWriter owner, int access, String name, String descriptor) {
        super(Opcodes.ASM9, owner.visitMethod(access, name, descriptor, null, null));
    }

    static ClassWriter newClass(String name, String parent) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, parent, null);
        Bytecode constructor = new Bytecode(writer, Opcodes.ACC_PUBLIC, "<init>", "()V");
        constructor.reference(0);
        constructor.invokespecial(parent, "<init>", "()V", false);
        constructor.finish(Type.VOID_TYPE);
        return writer;
    }

    static Type typeOf(Kind kind) {
        return switch (kind) {
            case INT -> Type.LONG_TYPE;
            case REAL -> Type.DOUBLE_TYPE;
            case BOOL -> Type.BOOLEAN_TYPE;
            case REFERENCE -> OBJECT_TYPE;
        };
    }

    void reference(int local) {
        load(local, OBJECT_TYPE);
    }

    /** Boxes or unboxes the value on the stack, if the kinds differ. */
    void convert(Kind from, Kind to) {
        if (from == to) {
            return;
        }
        Kind scalar = from == Kind.REFERENCE ? to : from;
        Type box = Type.getType(scalar.box());
        Type carrier = typeOf(scalar);
        if (to == Kind.REFERENCE) {
            invokestatic(box.getInternalName(), "valueOf", Type.getMethodDescriptor(box, carrier), false);
        } else {
            checkcast(box);
            String getter = carrier.getClassName() + "Value";
            invokevirtual(box.getInternalName(), getter, Type.getMethodDescriptor(carrier), false);
        }
    }

    void discard(Kind kind) {
        visitInsn(typeOf(kind).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }

    void narrow(Class<?> wanted) {
        if (wanted != Object.class && !wanted.isPrimitive()) {
            checkcast(Type.getType(wanted));
        }
    }

    /** Leaves a new array on the stack, with the reference that the action pushes for each index. */
    void array(int size, IntConsumer element) {
        iconst(size);
        newarray(OBJECT_TYPE);
        for (int i = 0; i < size; i++) {
            dup();
            iconst(i);
            element.accept(i);
            astore(OBJECT_TYPE);
        }
    }

    void finish(Type result) {
        areturn(result);
        visitMaxs(0, 0);
    }
}
