package dev.fife.vm.code;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Layout;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Shows machine code as text. */
public final class Disassembler {
    private static final int LONGEST_LITERAL = 48;

    private final Code code;
    private final StringBuilder text = new StringBuilder();

    private Disassembler(Code code) {
        this.code = code;
    }

    /** The listing of a procedure, and after it those of the procedures inside it. */
    public static String of(Code code) {
        StringJoiner listings = new StringJoiner("\n");
        Deque<Code> waiting = new ArrayDeque<>(List.of(code));
        while (!waiting.isEmpty()) {
            Code next = waiting.remove();
            listings.add(new Disassembler(next).list());
            waiting.addAll(next.nested());
        }
        return listings.toString();
    }

    private String list() {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        for (int i = 0; i < code.parameters().size(); i++) {
            parameters.add(show(new Operand.Register(code.parameters().get(i), i)));
        }
        text.append("proc " + title(code) + parameters + " -> " + word(code.result()) + "\n");
        for (int i = 0; i < code.instructions().size(); i++) {
            Instruction instruction = code.instructions().get(i);
            String result = instruction instanceof Instruction.Producer producer && !isVoid(instruction)
                    ? show(producer.result()) + " = "
                    : "";
            text.append(String.format(Locale.ROOT, "%5d  %s%s", i, result, show(instruction, i)))
                    .append('\n');
        }
        for (Code.Handler handler : code.handlers()) {
            text.append("       catch " + place(handler.from()) + "..<" + place(handler.to()) + " into "
                    + show(handler.exception()) + " at " + place(handler.target()) + "\n");
        }
        return text.toString();
    }

    private static boolean isVoid(Instruction instruction) {
        return instruction instanceof Instruction.Apply apply
                && apply.primitive().method().method().getReturnType() == void.class;
    }

    private static String title(Code code) {
        Definition definition = code.definition();
        return definition.name().isEmpty()
                ? "<" + definition.place().line() + ":" + definition.place().column() + ">"
                : definition.name();
    }

    private String show(Instruction instruction, int index) {
        String operands =
                instruction.operands().stream().map(Disassembler::show).collect(Collectors.joining(", "));
        if (instruction instanceof Instruction.Operate operate) {
            return word(operate.operator()) + " " + operands;
        } else if (instruction instanceof Instruction.Apply apply) {
            return (word(apply.primitive()) + " " + operands).strip();
        } else if (instruction instanceof Instruction.GetSlot get) {
            return "get_slot " + get.slot() + slotName(get.slot());
        } else if (instruction instanceof Instruction.NewClosure make) {
            return "new_closure " + title(make.code()) + "(" + operands + ")";
        } else if (instruction instanceof Instruction.NewStruct) {
            return "make " + operands;
        } else if (instruction instanceof Instruction.GetField get) {
            return "get_field " + get.slot() + ", " + operands;
        } else if (instruction instanceof Instruction.SetField set) {
            return "set_field " + set.slot() + ", " + operands;
        } else if (instruction instanceof Instruction.CallNative call) {
            return "native " + call.method().method().getName() + "(" + operands + ")";
        } else if (instruction instanceof Instruction.Branch branch) {
            return "jump " + place(branch.label()) + (branch.outcome() ? " if " : " unless ") + word(branch.test())
                    + " " + operands;
        } else if (instruction instanceof Instruction.Jump jump) {
            return "jump " + place(jump.label());
        } else if (instruction instanceof Instruction.Switch choice) {
            return "switch " + operands + " "
                    + choice.labels().stream().map(this::place).toList();
        } else if (instruction instanceof Instruction.Step) {
            return "step line " + code.definition().lineAt(code.offset(index));
        }
        return (instruction.getClass().getSimpleName().toLowerCase(Locale.ROOT) + " " + operands).strip();
    }

    private String slotName(int slot) {
        List<Definition.Wire> wires = code.definition().wires();
        return slot >= 0 && slot < wires.size() ? " (" + wires.get(slot).name() + ")" : "";
    }

    private String place(int label) {
        return label >= 0 && label < code.labels() ? Integer.toString(code.target(label)) : "?";
    }

    private static String show(Operand operand) {
        if (operand instanceof Operand.Register register) {
            return register.kind().letter() + Integer.toString(register.index());
        }
        String shown = literal(((Operand.Literal) operand).value()).replace("\n", "\\n");
        return shown.length() > LONGEST_LITERAL ? shown.substring(0, LONGEST_LITERAL) + "…" : shown;
    }

    private static String literal(Object value) {
        if (value instanceof String string) {
            return '"' + string + '"';
        } else if (value instanceof Type type) {
            return "<" + TypeText.show(type) + ">";
        } else if (value instanceof Layout layout) {
            return literal(layout.type());
        } else if (value instanceof Type[] types) {
            return Arrays.stream(types).map(TypeText::show).collect(Collectors.joining(", ", "<", ">"));
        } else if (value instanceof Number
                || value instanceof Boolean
                || value instanceof Derivation
                || value instanceof TypeTest) {
            return value.toString();
        }
        return value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
