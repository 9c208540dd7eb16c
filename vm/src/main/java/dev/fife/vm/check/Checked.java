package dev.fife.vm.check;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.value.Source;
import java.util.List;

/**
 * What checking made of a text.
 *
 * @param procedure it may run only if there are no problems
 * @param origins for each of the procedure's wires: in a program, what fills the slot; in a stored definition, the
 *     number of the stored wire
 * @param source the text that positions refer to; a stored lambda's may have gained brackets
 * @param tree the program's block, or the stored definition's procedure
 */
public record Checked(
        Procedure procedure, List<Object> origins, List<Problem> problems, Facts facts, Source source, Expr tree) {}
