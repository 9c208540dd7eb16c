package dev.fife.vm.code;

import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks what both engines rely on: every operand has the kind that its instruction needs, no register is read before
 * it is written, slots and labels exist, control never runs off the end, and every loop polls for a stop.
 *
 * <p>One pass is enough, since a jump backwards is accepted only if it has written all that its target assumed.
 */
public final class Verifier {
    private final Code code;
    private final @Nullable BitSet[] arriving;
    private int at;

    private Verifier(Code code) {
        this.code = code;
        arriving = new BitSet[code.instructions().size()];
    }

    /** Throws a {@code VerifyError} that names the instruction at fault. */
    public static void verify(Code code) {
        new Verifier(code).walk();
    }

    private void walk() {
        BitSet starts = new BitSet();
        for (int label = 0; label < code.labels(); label++) {
            if (code.target(label) >= 0) {
                starts.set(code.target(label));
            }
        }
        BitSet written = new BitSet();
        written.set(0, code.parameters().size());
        boolean open = true;
        for (at = 0; at < arriving.length; at++) {
            Instruction instruction = code.instructions().get(at);
            if (starts.get(at) || !open) {
                if (open) {
                    merge(at, written);
                }
                require(arriving[at] != null, "it cannot be reached");
                written = (BitSet) Objects.requireNonNull(arriving[at]).clone();
                enterHandlers(written);
            }
            for (Operand operand : instruction.operands()) {
                checkRead(operand, written);
            }
            checkKinds(instruction);
            if (instruction instanceof Instruction.Producer producer) {
                checkRegister(producer.result());
                written.set(producer.result().index());
            }
            for (int label : Flow.labels(instruction)) {
                jump(label, written);
            }
            open = Flow.goesOn(instruction);
        }
        require(!open, "control runs off the end");
    }

    private void enterHandlers(BitSet written) {
        for (Code.Handler handler : code.handlers()) {
            if (code.covers(handler, at)) {
                checkRegister(handler.exception());
                require(handler.exception().kind() == Kind.REFERENCE, "an exception needs a reference register");
                require(code.target(handler.target()) >= code.target(handler.to()), "a handler precedes its code");
                BitSet caught = (BitSet) written.clone();
                caught.set(handler.exception().index());
                jump(handler.target(), caught);
            }
        }
    }

    private void jump(int label, BitSet written) {
        int target = label >= 0 && label < code.labels() ? code.target(label) : -1;
        require(target >= 0 && target < arriving.length, "it jumps to nowhere");
        if (target > at) {
            merge(target, written);
            return;
        }
        require(code.instructions().get(target) instanceof Instruction.Poll, "its loop does not start with a poll");
        BitSet missing = (BitSet) Objects.requireNonNull(arriving[target]).clone();
        missing.andNot(written);
        require(missing.isEmpty(), "its loop is entered in the middle");
    }

    private void merge(int target, BitSet written) {
        BitSet known = arriving[target];
        if (known == null) {
            arriving[target] = (BitSet) written.clone();
        } else {
            known.and(written);
        }
    }

    private void checkRead(Operand operand, BitSet written) {
        if (operand instanceof Register register) {
            checkRegister(register);
            require(written.get(register.index()), "it reads a register that may not have been written");
        } else {
            require(
                    operand.kind().box().isInstance(((Operand.Literal) operand).value()),
                    "a literal is of another kind");
        }
    }

    private void checkRegister(Register register) {
        int index = register.index();
        require(
                index >= 0
                        && index < code.registers().size()
                        && code.registers().get(index) == register.kind(),
                "there is no such register");
    }

    private void checkKinds(Instruction instruction) {
        if (instruction instanceof Instruction.Move move) {
            Kind from = move.value().kind();
            Kind to = move.result().kind();
            require(from == to || from == Kind.REFERENCE || to == Kind.REFERENCE, "a move cannot convert a number");
        } else if (instruction instanceof Instruction.Operate operate) {
            require(operate.result().kind() != Kind.BOOL, "only a branch can test");
            expect(operate, Operators.operands(operate.operator()), Operators.result(operate.operator()));
        } else if (instruction instanceof Instruction.Apply apply) {
            Foreign method = apply.primitive().method();
            expect(apply, method.parameters(), method.result());
        } else if (instruction instanceof Instruction.CallNative call) {
            expect(call, call.method().parameters(), call.method().result());
        } else if (instruction instanceof Instruction.Call call) {
            require(!call.operands().isEmpty() && call.operands().get(0).kind() == Kind.REFERENCE, "it has no callee");
        } else if (instruction instanceof Instruction.Gather gather) {
            expect(gather, Collections.nCopies(gather.operands().size(), Kind.REFERENCE), Kind.REFERENCE);
        } else if (instruction instanceof Instruction.GetSlot get) {
            require(get.slot() >= 0 && get.slot() < slotsOf(code), "the closure has no such slot");
            expect(get, List.of(), Kind.REFERENCE);
        } else if (instruction instanceof Instruction.NewClosure make) {
            expect(make, Collections.nCopies(slotsOf(make.code()), Kind.REFERENCE), Kind.REFERENCE);
        } else if (instruction instanceof Instruction.NewStruct make) {
            List<Kind> kinds = new ArrayList<>(make.shape().kinds());
            kinds.add(0, Kind.REFERENCE);
            expect(make, kinds, Kind.REFERENCE);
        } else if (instruction instanceof Instruction.GetField get) {
            expect(get, List.of(Kind.REFERENCE), field(get.shape(), get.slot()));
        } else if (instruction instanceof Instruction.SetField set) {
            expect(set, List.of(Kind.REFERENCE, field(set.shape(), set.slot())));
        } else if (instruction instanceof Instruction.Branch branch) {
            require(Operators.result(branch.test()) == Kind.BOOL, "its operator is not a test");
            expect(branch, Operators.operands(branch.test()));
        } else if (instruction instanceof Instruction.Switch choice) {
            require(!choice.labels().isEmpty(), "it has no labels");
            expect(choice, List.of(Kind.INT));
        } else if (instruction instanceof Instruction.Return) {
            expect(instruction, List.of(code.result()));
        } else if (instruction instanceof Instruction.Throw) {
            expect(instruction, List.of(Kind.REFERENCE));
        }
    }

    private static int slotsOf(Code code) {
        return code.definition().context().slots();
    }

    private Kind field(Shape shape, int slot) {
        require(slot >= 0 && slot < shape.kinds().size(), "the struct has no such slot");
        return shape.kinds().get(slot);
    }

    private void expect(Instruction.Producer producer, List<Kind> kinds, Kind result) {
        expect(producer, kinds);
        require(producer.result().kind() == result, "its result is of another kind");
    }

    private void expect(Instruction instruction, List<Kind> kinds) {
        List<Operand> operands = instruction.operands();
        require(operands.size() == kinds.size(), "it has the wrong number of operands");
        for (int i = 0; i < kinds.size(); i++) {
            require(operands.get(i).kind() == kinds.get(i), "an operand is of another kind");
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new VerifyError("instruction " + at + " is refused: " + otherwise + "\n" + Disassembler.of(code));
        }
    }
}
