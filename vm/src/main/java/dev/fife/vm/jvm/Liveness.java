package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.code.Flow;
import dev.fife.vm.code.Instruction;
import dev.fife.vm.code.Operand;
import dev.fife.vm.code.Operand.Register;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which registers may still be read: at each label, for the JVM's frames, and after each instruction. */
final class Liveness {
    private final Code code;
    private final @Nullable BitSet[] atLabels;
    private final BitSet unusedResults = new BitSet();
    private final BitSet lastReads = new BitSet();

    Liveness(Code code) {
        this.code = code;
        atLabels = new BitSet[code.instructions().size() + 1];
        for (int label = 0; label < code.labels(); label++) {
            if (code.target(label) >= 0) {
                atLabels[code.target(label)] = new BitSet();
            }
        }
        boolean changed = true;
        while (changed) {
            changed = sweep();
        }
    }

    /** The registers live before an instruction that has a label. */
    BitSet before(int instruction) {
        return Objects.requireNonNull(atLabels[instruction]);
    }

    /** What a handler needs of the code that it covers. */
    BitSet needs(Code.Handler handler) {
        BitSet needed = (BitSet) before(code.target(handler.target())).clone();
        needed.clear(handler.exception().index());
        return needed;
    }

    boolean isResultUnused(int instruction) {
        return unusedResults.get(instruction);
    }

    /** Whether the instruction's first operand is a register whose value nothing else reads from there on. */
    boolean consumesFirstOperand(int instruction) {
        return lastReads.get(instruction);
    }

    private boolean sweep() {
        boolean changed = false;
        BitSet live = new BitSet();
        for (int at = code.instructions().size() - 1; at >= 0; at--) {
            step(at, live);
            BitSet known = atLabels[at];
            if (known != null && !known.equals(live)) {
                atLabels[at] = (BitSet) live.clone();
                changed = true;
            }
        }
        return changed;
    }

    /** Turns what is live after an instruction into what is live before it. */
    private void step(int at, BitSet live) {
        Instruction instruction = code.instructions().get(at);
        if (!Flow.goesOn(instruction)) {
            live.clear();
        }
        for (int label : Flow.labels(instruction)) {
            live.or(before(code.target(label)));
        }
        if (instruction instanceof Instruction.Producer producer) {
            unusedResults.set(at, !live.get(producer.result().index()));
            live.clear(producer.result().index());
        }
        for (Code.Handler handler : code.handlers()) {
            if (code.covers(handler, at)) {
                live.or(needs(handler));
            }
        }
        List<Operand> operands = instruction.operands();
        for (int i = operands.size() - 1; i >= 0; i--) {
            if (operands.get(i) instanceof Register register) {
                if (i == 0) {
                    lastReads.set(at, !live.get(register.index()));
                }
                live.set(register.index());
            }
        }
    }
}
