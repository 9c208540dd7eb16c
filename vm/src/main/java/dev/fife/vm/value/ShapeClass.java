package dev.fife.vm.value;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the subclass of {@link Struct} for one {@link Shape}. */
final class ShapeClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type STRUCT = Type.getType(Struct.class);
    private static final Type LAYOUT = Type.getType(Layout.class);
    private static final Method CONSTRUCTOR = method("<init>", Type.VOID_TYPE, LAYOUT);

    private final List<Kind> kinds;
    private final Type self;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String a, String b) {
            return OBJECT.getInternalName();
        }
    };

    private ShapeClass(List<Kind> kinds) {
        this.kinds = kinds;
        StringBuilder name = new StringBuilder(STRUCT.getInternalName()).append('_');
        for (Kind kind : kinds) {
            name.append(kind.letter());
        }
        self = Type.getObjectType(name.toString());
    }

    /** Defines the class, and gives an instance without a layout from which to make others. */
    static Struct define(List<Kind> kinds) {
        try {
            Class<?> defined = MethodHandles.lookup().defineClass(new ShapeClass(kinds).write());
            return (Struct) defined.getConstructor(Layout.class).newInstance(new Object[1]);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot define a struct's class", failure);
        }
    }

    private byte[] write() {
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL, self.getInternalName(), null, STRUCT.getInternalName(), null);
        for (int slot = 0; slot < kinds.size(); slot++) {
            writer.visitField(ACC_PRIVATE, field(slot), carrier(slot).getDescriptor(), null, null);
            accessors(slot);
        }
        constructors();
        peek("peek", Kind.REFERENCE);
        peek("peekInt", Kind.INT);
        peek("peekReal", Kind.REAL);
        poke("poke", Kind.REFERENCE);
        poke("pokeInt", Kind.INT);
        poke("pokeReal", Kind.REAL);
        clear();
        return writer.toByteArray();
    }

    private void constructors() {
        GeneratorAdapter code = begin(0, CONSTRUCTOR);
        code.loadThis();
        code.loadArg(0);
        code.invokeConstructor(STRUCT, CONSTRUCTOR);
        end(code);

        code = begin(0, method("another", STRUCT, LAYOUT));
        instantiate(code);
        end(code);

        Type[] parameters = new Type[kinds.size() + 1];
        parameters[0] = OBJECT;
        for (int slot = 0; slot < kinds.size(); slot++) {
            parameters[slot + 1] = carrier(slot);
        }
        code = begin(ACC_STATIC, method("make", OBJECT, parameters));
        instantiate(code);
        for (int slot = 0; slot < kinds.size(); slot++) {
            code.dup();
            code.loadArg(slot + 1);
            code.putField(self, field(slot), carrier(slot));
        }
        end(code);
    }

    private void instantiate(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArg(0);
        code.checkCast(LAYOUT);
        code.invokeConstructor(self, CONSTRUCTOR);
    }

    private void accessors(int slot) {
        GeneratorAdapter code = begin(ACC_STATIC, method("get" + slot, carrier(slot), OBJECT));
        prepare(code, "beforeRead", HeapObject.HOLLOW, GeneratorAdapter.NE);
        code.getField(self, field(slot), carrier(slot));
        end(code);

        code = begin(ACC_STATIC, method("set" + slot, Type.VOID_TYPE, OBJECT, carrier(slot)));
        prepare(code, "beforeWrite", HeapObject.WRITABLE, GeneratorAdapter.EQ);
        code.loadArg(1);
        code.putField(self, field(slot), carrier(slot));
        end(code);
    }

    /** Tests the state here rather than in the shared method, so that the JIT keeps a profile for each field. */
    private void prepare(GeneratorAdapter code, String barrier, byte state, int readyIf) {
        Label ready = new Label();
        code.loadArg(0);
        code.checkCast(self);
        code.dup();
        code.getField(self, "state", Type.BYTE_TYPE);
        code.push(state);
        code.ifICmp(readyIf, ready);
        code.dup();
        code.invokeVirtual(self, method(barrier, Type.VOID_TYPE));
        code.mark(ready);
    }

    private void peek(String name, Kind kind) {
        GeneratorAdapter code = begin(0, method(name, Type.getType(kind.carrier()), Type.INT_TYPE));
        Label[] cases = dispatch(code, kind);
        for (int slot = 0; slot < cases.length; slot++) {
            if (serves(kind, slot)) {
                code.mark(cases[slot]);
                code.loadThis();
                code.getField(self, field(slot), carrier(slot));
                if (kind == Kind.REFERENCE) {
                    code.valueOf(carrier(slot));
                }
                code.returnValue();
            }
        }
        code.endMethod();
    }

    private void poke(String name, Kind kind) {
        GeneratorAdapter code = begin(0, method(name, Type.VOID_TYPE, Type.INT_TYPE, Type.getType(kind.carrier())));
        Label[] cases = dispatch(code, kind);
        Label done = new Label();
        for (int slot = 0; slot < cases.length; slot++) {
            if (serves(kind, slot)) {
                code.mark(cases[slot]);
                boolean unboxes = kinds.get(slot) != kind;
                if (unboxes) {
                    code.loadArg(1);
                    code.ifNull(done);
                }
                code.loadThis();
                code.loadArg(1);
                if (unboxes) {
                    Type box = Type.getType(kinds.get(slot).box());
                    code.checkCast(box);
                    code.invokeVirtual(box, method(carrier(slot).getClassName() + "Value", carrier(slot)));
                }
                code.putField(self, field(slot), carrier(slot));
                code.returnValue();
            }
        }
        code.mark(done);
        end(code);
    }

    /** Switches on the slot; the caller marks the label of each slot that the kind serves. */
    private Label[] dispatch(GeneratorAdapter code, Kind kind) {
        Label other = new Label();
        Label[] cases = new Label[kinds.size()];
        for (int slot = 0; slot < cases.length; slot++) {
            cases[slot] = serves(kind, slot) ? new Label() : other;
        }
        if (cases.length > 0) {
            code.loadArg(0);
            code.visitTableSwitchInsn(0, cases.length - 1, other, cases);
        }
        code.mark(other);
        code.throwException(Type.getType(IllegalArgumentException.class), "the struct has no such slot");
        return cases;
    }

    private boolean serves(Kind kind, int slot) {
        return kind == Kind.REFERENCE || kind == kinds.get(slot);
    }

    private void clear() {
        GeneratorAdapter code = begin(0, method("clear", Type.VOID_TYPE));
        for (int slot = 0; slot < kinds.size(); slot++) {
            if (kinds.get(slot) == Kind.REFERENCE) {
                code.loadThis();
                code.visitInsn(ACONST_NULL);
                code.putField(self, field(slot), OBJECT);
            }
        }
        end(code);
    }

    private Type carrier(int slot) {
        return Type.getType(kinds.get(slot).carrier());
    }

    private static String field(int slot) {
        return "field" + slot;
    }

    private static Method method(String name, Type result, Type... parameters) {
        return new Method(name, result, parameters);
    }

    private GeneratorAdapter begin(int access, Method method) {
        return new GeneratorAdapter(ACC_PUBLIC | access, method, null, null, writer);
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
