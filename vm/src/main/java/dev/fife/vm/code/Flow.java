package dev.fife.vm.code;

import java.util.List;

/** Where control can go from an instruction, exceptions aside. */
public final class Flow {
    private Flow() {}

    public static List<Integer> labels(Instruction instruction) {
        if (instruction instanceof Instruction.Jump jump) {
            return List.of(jump.label());
        }
        if (instruction instanceof Instruction.Branch branch) {
            return List.of(branch.label());
        }
        return instruction instanceof Instruction.Switch choice ? choice.labels() : List.of();
    }

    /** Whether the next instruction can follow. */
    public static boolean goesOn(Instruction instruction) {
        return !(instruction instanceof Instruction.Jump
                || instruction instanceof Instruction.Switch
                || instruction instanceof Instruction.Return
                || instruction instanceof Instruction.Throw);
    }
}
