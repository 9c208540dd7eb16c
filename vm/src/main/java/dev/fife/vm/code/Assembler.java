package dev.fife.vm.code;

import dev.fife.vm.code.Operand.Literal;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers the instructions of one procedure. It hands out registers and labels, and drops code that cannot be reached. */
final class Assembler {
    private final List<Kind> registers = new ArrayList<>();
    private final List<Register> busy = new ArrayList<>();
    private final Map<Kind, Deque<Register>> idle = new HashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Integer> offsets = new ArrayList<>();
    private final List<Integer> labels = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final List<Code.Handler> handlers = new ArrayList<>();
    private boolean reachable = true;
    private int offset;

    /** A register for the rest of the procedure. */
    Register register(Kind kind) {
        registers.add(kind);
        return new Register(kind, registers.size() - 1);
    }

    /** A register until the {@link #release} of a mark taken before now. */
    Register temporary(Kind kind) {
        Deque<Register> spare = idle.get(kind);
        Register register = spare == null || spare.isEmpty() ? register(kind) : spare.pop();
        busy.add(register);
        return register;
    }

    int mark() {
        return busy.size();
    }

    void release(int mark) {
        while (busy.size() > mark) {
            Register register = busy.remove(busy.size() - 1);
            idle.computeIfAbsent(register.kind(), kind -> new ArrayDeque<>()).push(register);
        }
    }

    int label() {
        labels.add(-1);
        return labels.size() - 1;
    }

    void place(int label) {
        labels.set(label, instructions.size());
        reachable |= used.get(label);
    }

    /** A new label, placed here. */
    int here() {
        int label = label();
        place(label);
        return label;
    }

    /** Makes the code that follows the handler of the code between two labels. */
    void handle(int from, int to, Register exception) {
        if (labels.get(from) < labels.get(to)) {
            handlers.add(new Code.Handler(from, to, here(), exception));
            reachable = true;
        }
    }

    /** Sets the place in the text for the instructions that follow. */
    void at(int offset) {
        this.offset = offset;
    }

    void emit(Instruction instruction) {
        if (reachable) {
            instructions.add(instruction);
            offsets.add(offset);
            Flow.labels(instruction).forEach(used::set);
            reachable = Flow.goesOn(instruction);
        }
    }

    void move(Register result, Operand value) {
        if (value instanceof Literal literal && result.kind().box().isInstance(literal.value())) {
            emit(new Instruction.Move(result, new Literal(result.kind(), literal.value())));
        } else if (!(value instanceof Register register && register.index() == result.index())) {
            emit(new Instruction.Move(result, value));
        }
    }

    /** The value, boxed or unboxed if need be. */
    Operand as(Kind kind, Operand value) {
        if (value.kind() == kind) {
            return value;
        }
        if (value instanceof Literal literal && kind.box().isInstance(literal.value())) {
            return new Literal(kind, literal.value());
        }
        Register converted = temporary(kind);
        move(converted, value);
        return converted;
    }

    /** Emits a primitive, converting the operands to suit it. */
    Register apply(Primitive primitive, Operand... operands) {
        Foreign method = primitive.method();
        for (int i = 0; i < operands.length; i++) {
            operands[i] = as(method.parameters().get(i), operands[i]);
        }
        Register result = temporary(method.result());
        emit(new Instruction.Apply(result, primitive, List.of(operands)));
        return result;
    }

    List<Operand> boxed(List<Operand> operands) {
        List<Operand> boxed = new ArrayList<>();
        for (Operand operand : operands) {
            boxed.add(as(Kind.REFERENCE, operand));
        }
        return boxed;
    }

    Register gather(List<Operand> operands) {
        List<Operand> boxed = boxed(operands);
        Register result = temporary(Kind.REFERENCE);
        emit(new Instruction.Gather(result, boxed));
        return result;
    }

    void unreachable() {
        emit(new Instruction.Throw(apply(Primitive.UNREACHABLE)));
    }

    Code finish(Definition definition, int parameters, Kind result) {
        return new Code(
                definition,
                new Code.Registers(List.copyOf(registers), parameters, result),
                instructions,
                toArray(offsets),
                toArray(labels),
                handlers);
    }

    private static int[] toArray(List<Integer> numbers) {
        int[] array = new int[numbers.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = numbers.get(i);
        }
        return array;
    }
}
