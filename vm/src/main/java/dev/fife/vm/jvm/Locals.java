package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.value.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The JVM locals of a procedure: the context of the call, the arguments, the place in the source, and the other
 * registers. Only handlers read the place, for the trace, so the JIT makes keeping it free.
 */
final class Locals {
    private static final int UNKNOWN = -1;

    private final Code code;
    private final Bytecode out;
    private final int[] positions;
    private final int placePosition;
    private int place = UNKNOWN;

    Locals(Code code, Bytecode out) {
        this.code = code;
        this.out = out;
        positions = new int[code.registers().size()];
        int parameters = code.parameters().size();
        placePosition = allot(0, parameters, Bytecode.FIRST_ARGUMENT);
        allot(parameters, positions.length, placePosition + 1);
    }

    private int allot(int from, int to, int first) {
        int next = first;
        for (int i = from; i < to; i++) {
            positions[i] = next;
            next += Bytecode.typeOf(code.registers().get(i)).getSize();
        }
        return next;
    }

    void load(Register register) {
        out.load(positions[register.index()], Bytecode.typeOf(register.kind()));
    }

    void store(Register register) {
        out.store(positions[register.index()], Bytecode.typeOf(register.kind()));
    }

    void loadPlace() {
        out.load(placePosition, Type.INT_TYPE);
    }

    void storePlace(int offset) {
        if (offset != place) {
            out.iconst(offset);
            out.store(placePosition, Type.INT_TYPE);
            place = offset;
        }
    }

    /** Tells the JVM's verifier what is here, where control arrives from elsewhere. */
    void frame(BitSet live, Object... stack) {
        List<Object> types = new ArrayList<>(List.of(Opcodes.TOP, Bytecode.RUN, Bytecode.CLOSURE, Opcodes.INTEGER));
        int parameters = code.parameters().size();
        describe(0, parameters, live, types);
        types.add(Opcodes.INTEGER);
        describe(parameters, live.length(), live, types);
        out.visitFrame(Opcodes.F_FULL, types.size(), types.toArray(), stack.length, stack);
        place = UNKNOWN;
    }

    private void describe(int from, int to, BitSet live, List<Object> types) {
        for (int i = from; i < to; i++) {
            Kind kind = code.registers().get(i);
            if (live.get(i)) {
                types.add(
                        switch (kind) {
                            case INT -> Opcodes.LONG;
                            case REAL -> Opcodes.DOUBLE;
                            case BOOL -> Opcodes.INTEGER;
                            case REFERENCE -> Bytecode.OBJECT;
                        });
            } else {
                for (int word = 0; word < Bytecode.typeOf(kind).getSize(); word++) {
                    types.add(Opcodes.TOP);
                }
            }
        }
    }
}
