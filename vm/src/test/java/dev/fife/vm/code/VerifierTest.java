package dev.fife.vm.code;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class VerifierTest {
    private static final Register ARGUMENT = new Register(Kind.INT, 0);
    private static final Register NUMBER = new Register(Kind.INT, 1);
    private static final Register REFERENCE = new Register(Kind.REFERENCE, 2);
    private static final Instruction RETURN = new Instruction.Return(ARGUMENT);
    private static final Instruction WRITE = new Instruction.Move(NUMBER, ARGUMENT);
    private static final Instruction BRANCH =
            new Instruction.Branch(Operator.LESS_INT, List.of(ARGUMENT, Operand.integer(0)), true, 0);

    /** A procedure from int to int, whose one label is at the target. */
    private static Code code(int target, Instruction... instructions) {
        Definition definition = new Definition(
                "sample",
                "",
                new Type.Proc(List.of(Type.INT), Type.INT),
                new Definition.Context(List.of(), List.of(), Map.of(), List.of()),
                new Definition.Place("sample", 1, 1),
                Definition.LANGUAGE);
        return new Code(
                definition,
                new Code.Registers(List.of(Kind.INT, Kind.INT, Kind.REFERENCE), 1, Kind.INT),
                List.of(instructions),
                new int[instructions.length],
                new int[] {target},
                List.of());
    }

    private static void assertRefused(Code code, String reason) {
        assertThatThrownBy(() -> Verifier.verify(code))
                .isInstanceOf(VerifyError.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aLoopThatPollsIsAccepted() {
        assertThatCode(() ->
                        Verifier.verify(code(0, new Instruction.Poll(), WRITE, BRANCH, new Instruction.Return(NUMBER))))
                .doesNotThrowAnyException();
    }

    @Test
    void aLoopWithoutAPollIsRefused() {
        assertRefused(code(0, WRITE, BRANCH, RETURN), "does not start with a poll");
    }

    @Test
    void aRegisterMustBeWrittenOnEveryPathToARead() {
        assertRefused(code(2, BRANCH, WRITE, new Instruction.Return(NUMBER)), "may not have been written");
    }

    @Test
    void operandsMustBeOfTheKindsNeeded() {
        Instruction add = new Instruction.Operate(NUMBER, Operator.ADD_REAL, List.of(ARGUMENT, ARGUMENT));
        assertRefused(code(0, add, RETURN), "an operand is of another kind");
        assertRefused(code(0, new Instruction.Return(Operand.UNIT)), "an operand is of another kind");
        assertRefused(code(0, new Instruction.Return(new Operand.Literal(Kind.INT, "one"))), "a literal");
    }

    @Test
    void registersSlotsAndLabelsMustExist() {
        assertRefused(code(0, new Instruction.Move(new Register(Kind.INT, 9), ARGUMENT), RETURN), "no such register");
        assertRefused(code(0, new Instruction.GetSlot(REFERENCE, 0), RETURN), "no such slot");
        assertRefused(code(-1, BRANCH, RETURN), "jumps to nowhere");
    }

    @Test
    void controlMayNotRunOffTheEnd() {
        assertRefused(code(0, WRITE), "runs off the end");
    }
}
