package dev.fife.vm.code;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.value.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of machine code. It reads its operands before it writes its result. A label indexes {@link Code#labels}. */
public sealed interface Instruction {
    List<Operand> operands();

    /** An instruction with a result. */
    sealed interface Producer extends Instruction {
        Register result();
    }

    /** Copies a value, boxing or unboxing it if one side is a reference. */
    record Move(Register result, Operand value) implements Producer {
        @Override
        public List<Operand> operands() {
            return List.of(value);
        }
    }

    /** An operator other than a test. */
    record Operate(Register result, Operator operator, List<Operand> operands) implements Producer {}

    /** One of the machine's operations on values. If that has no result, the result is unit. */
    record Apply(Register result, Primitive primitive, List<Operand> operands) implements Producer {}

    /** Puts references into a new array, for an operation that takes any number of them. */
    record Gather(Register result, List<Operand> operands) implements Producer {}

    /** Reads a slot of the running closure. */
    record GetSlot(Register result, int slot) implements Producer {
        @Override
        public List<Operand> operands() {
            return List.of();
        }
    }

    /** The operands fill its slots. */
    record NewClosure(Register result, Code code, List<Operand> operands) implements Producer {}

    /** The operands are the layout and then the fields, by slot. */
    record NewStruct(Register result, Shape shape, List<Operand> operands) implements Producer {}

    record GetField(Register result, Shape shape, int slot, Operand struct) implements Producer {
        @Override
        public List<Operand> operands() {
            return List.of(struct);
        }
    }

    record SetField(Shape shape, int slot, Operand struct, Operand value) implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of(struct, value);
        }
    }

    /** The operands are the closure, its type arguments and its arguments. */
    record Call(Register result, List<Operand> operands) implements Producer {}

    record CallNative(Register result, Foreign method, List<Operand> operands) implements Producer {}

    /** Jumps if the test gives the outcome. */
    record Branch(Operator test, List<Operand> operands, boolean outcome, int label) implements Instruction {}

    record Jump(int label) implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of();
        }
    }

    /** Jumps to the label at a position, or to the last if there is no such position. */
    record Switch(Operand position, List<Integer> labels) implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of(position);
        }
    }

    record Return(Operand value) implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of(value);
        }
    }

    /** Throws an exception that a primitive made or a handler caught. */
    record Throw(Operand exception) implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of(exception);
        }
    }

    /** Ends the run if it has been stopped. Every loop starts with one. */
    record Poll() implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of();
        }
    }

    /** Marks the start of a statement for the debugger and the profile. */
    record Step(@Nullable Scope scope) implements Instruction {
        @Override
        public List<Operand> operands() {
            return List.of();
        }
    }
}
