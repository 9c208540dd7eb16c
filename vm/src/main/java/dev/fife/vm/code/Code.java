package dev.fife.vm.code;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Kind;
import java.util.ArrayList;
import java.util.List;

/** The machine code of one procedure. It is not changed once made. */
public final class Code {
    /** What the instructions from one label up to another raise goes into a register, and control to the target. */
    public record Handler(int from, int to, int target, Register exception) {}

    /** The kind of each register, of which the first hold the arguments, and the kind of the result. */
    public record Registers(List<Kind> kinds, int parameters, Kind result) {}

    private final Definition definition;
    private final Registers registers;
    private final List<Instruction> instructions;
    private final int[] offsets;
    private final int[] labels;
    private final List<Handler> handlers;

    public Code(
            Definition definition,
            Registers registers,
            List<Instruction> instructions,
            int[] offsets,
            int[] labels,
            List<Handler> handlers) {
        this.definition = definition;
        this.registers = registers;
        this.instructions = List.copyOf(instructions);
        this.offsets = offsets;
        this.labels = labels;
        this.handlers = List.copyOf(handlers);
    }

    /** The verified code of a checked procedure and of those inside it. */
    public static Code of(Procedure procedure) {
        Code code = new Lowering(procedure).lower();
        Verifier.verify(code);
        return code;
    }

    public Definition definition() {
        return definition;
    }

    public List<Kind> registers() {
        return registers.kinds();
    }

    /** The kinds of the type arguments and then of the arguments. */
    public List<Kind> parameters() {
        return registers.kinds().subList(0, registers.parameters());
    }

    public Kind result() {
        return registers.result();
    }

    public List<Instruction> instructions() {
        return instructions;
    }

    /** The place in the definition's text that an instruction came from. */
    public int offset(int instruction) {
        return offsets[instruction];
    }

    /** How many labels there are. */
    public int labels() {
        return labels.length;
    }

    /** The index of the instruction at a label; -1 for a label that was never placed. */
    public int target(int label) {
        return labels[label];
    }

    /** Inner ones first. */
    public List<Handler> handlers() {
        return handlers;
    }

    public boolean covers(Handler handler, int instruction) {
        return target(handler.from()) <= instruction && instruction < target(handler.to());
    }

    /** The procedures directly inside this one. */
    public List<Code> nested() {
        List<Code> nested = new ArrayList<>();
        for (Instruction instruction : instructions) {
            if (instruction instanceof Instruction.NewClosure closure) {
                nested.add(closure.code());
            }
        }
        return nested;
    }
}
