package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.code.Foreign;
import dev.fife.vm.code.Instruction;
import dev.fife.vm.code.Operand;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Shape;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes the JVM method for a procedure's instructions. Registers become locals.
 *
 * <p>One more local holds the place in the source, for the trace. Only handlers read it, so the JIT makes it free.
 */
final class Translation {
    private static final String RAISED = Type.getInternalName(Raised.class);
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final int UNKNOWN = -1;

    private final Code code;
    private final ProcedureClass owner;
    private final Bytecode out;
    private final int[] locals;
    private final int placeLocal;
    private final @Nullable Label[] labels;
    private int place = UNKNOWN;

    Translation(Code code, ProcedureClass owner, Bytecode out) {
        this.code = code;
        this.owner = owner;
        this.out = out;
        locals = new int[code.registers().size()];
        int next = Bytecode.FIRST_ARGUMENT;
        for (int i = 0; i < locals.length; i++) {
            locals[i] = next;
            next += Bytecode.typeOf(code.registers().get(i)).getSize();
        }
        placeLocal = next;
        labels = new Label[code.instructions().size() + 1];
        for (int label = 0; label < code.labels(); label++) {
            if (code.target(label) >= 0) {
                labels[code.target(label)] = new Label();
            }
        }
    }

    void write() {
        List<Label> catchers = new ArrayList<>();
        for (Code.Handler handler : code.handlers()) {
            Label catcher = new Label();
            catchers.add(catcher);
            out.visitTryCatchBlock(label(handler.from()), label(handler.to()), catcher, RAISED);
            out.visitTryCatchBlock(label(handler.from()), label(handler.to()), catcher, "java/lang/StackOverflowError");
        }
        Label start = new Label();
        Label end = new Label();
        out.visitTryCatchBlock(start, end, end, RAISED);
        prologue();
        out.mark(start);
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] != null) {
                out.mark(labels[i]);
                place = UNKNOWN;
            }
            if (i < code.instructions().size()) {
                translate(code.instructions().get(i), code.offset(i));
            }
        }
        out.mark(end);
        leave();
        for (int i = 0; i < catchers.size(); i++) {
            out.mark(catchers.get(i));
            enter(code.handlers().get(i));
        }
        out.visitMaxs(0, 0);
    }

    /** A procedure that calls no other cannot recurse, and need not count itself. */
    private void prologue() {
        for (Instruction instruction : code.instructions()) {
            if (instruction instanceof Instruction.Call
                    || (instruction instanceof Instruction.CallNative call
                            && call.method().takesRun())) {
                out.iinc(Bytecode.DEPTH_LOCAL, 1);
                out.reference(Bytecode.RUN_LOCAL);
                out.load(Bytecode.DEPTH_LOCAL, Type.INT_TYPE);
                out.invokevirtual(Bytecode.RUN, "admit", "(I)V", false);
                break;
            }
        }
        at(0);
    }

    private void leave() {
        owner.constant(out, code.definition());
        out.narrow(Definition.class);
        out.load(placeLocal, Type.INT_TYPE);
        out.invokevirtual(RAISED, "leave", "(" + Type.getDescriptor(Definition.class) + "I)L" + RAISED + ";", false);
        out.athrow();
    }

    private void enter(Code.Handler handler) {
        out.narrow(Throwable.class);
        out.invokestatic(RAISED, "from", "(Ljava/lang/Throwable;)L" + RAISED + ";", false);
        out.load(placeLocal, Type.INT_TYPE);
        out.invokevirtual(RAISED, "caught", "(I)L" + RAISED + ";", false);
        store(handler.exception());
        out.goTo(label(handler.target()));
    }

    private void at(int offset) {
        if (offset != place) {
            out.iconst(offset);
            out.store(placeLocal, Type.INT_TYPE);
            place = offset;
        }
    }

    private void translate(Instruction instruction, int offset) {
        if (mayRaise(instruction)) {
            at(offset);
        }
        if (instruction instanceof Instruction.Producer producer) {
            produce(producer);
            store(producer.result());
        } else if (instruction instanceof Instruction.SetField set) {
            push(set.operands());
            access(set.shape(), "set" + set.slot(), Type.VOID_TYPE, set.operands());
        } else if (instruction instanceof Instruction.Branch branch) {
            push(branch.operands());
            ScalarCode.jump(out, branch.test(), branch.outcome(), label(branch.label()));
        } else if (instruction instanceof Instruction.Jump jump) {
            out.goTo(label(jump.label()));
        } else if (instruction instanceof Instruction.Switch choice) {
            Label[] cases = choice.labels().stream().map(this::label).toArray(Label[]::new);
            push(choice.position());
            out.cast(Type.LONG_TYPE, Type.INT_TYPE);
            out.tableswitch(0, cases.length - 1, cases[cases.length - 1], cases);
        } else if (instruction instanceof Instruction.Return exit) {
            push(exit.value());
            out.areturn(Bytecode.typeOf(code.result()));
        } else if (instruction instanceof Instruction.Throw raise) {
            push(raise.exception());
            out.narrow(Throwable.class);
            out.athrow();
        } else if (instruction instanceof Instruction.Poll) {
            out.reference(Bytecode.RUN_LOCAL);
            out.invokevirtual(Bytecode.RUN, "glance", "()V", false);
        } else if (!code.handlers().isEmpty()) {
            // A handler may cover only steps, and the JVM refuses an empty range.
            out.nop();
        }
    }

    private static boolean mayRaise(Instruction instruction) {
        if (instruction instanceof Instruction.Operate operate) {
            return ScalarCode.checked(operate.operator()) != null;
        }
        return instruction instanceof Instruction.Apply
                || instruction instanceof Instruction.Call
                || instruction instanceof Instruction.CallNative
                || instruction instanceof Instruction.SetField
                || instruction instanceof Instruction.Throw;
    }

    private void produce(Instruction.Producer instruction) {
        List<Operand> operands = instruction.operands();
        Type result = Bytecode.typeOf(instruction.result().kind());
        if (instruction instanceof Instruction.Move move) {
            push(move.value());
            out.convert(move.value().kind(), move.result().kind());
        } else if (instruction instanceof Instruction.Operate operate) {
            push(operands);
            ScalarCode.operate(out, operate.operator());
        } else if (instruction instanceof Instruction.Apply apply) {
            invoke(apply.primitive().method(), operands);
        } else if (instruction instanceof Instruction.CallNative call) {
            invoke(call.method(), operands);
        } else if (instruction instanceof Instruction.Call call) {
            call(call);
        } else if (instruction instanceof Instruction.GetSlot get) {
            out.reference(Bytecode.SELF_LOCAL);
            out.iconst(get.slot());
            out.invokevirtual(Bytecode.CLOSURE, "slot", "(I)" + OBJECT, false);
        } else if (instruction instanceof Instruction.GetField get) {
            push(operands);
            access(get.shape(), "get" + get.slot(), result, operands);
        } else if (instruction instanceof Instruction.NewStruct make) {
            push(operands);
            access(make.shape(), "make", result, operands);
        } else if (instruction instanceof Instruction.NewClosure make) {
            owner.constant(out, Objects.requireNonNull(make.code().definition().compiled));
            out.narrow(Routine.class);
            push(make.slots());
            out.narrow(Object[].class);
            out.invokevirtual(Type.getInternalName(Routine.class), "close", "([" + OBJECT + ")" + OBJECT, false);
        } else {
            out.array(operands.size(), i -> push(operands.get(i)));
        }
    }

    private void access(Shape shape, String method, Type result, List<Operand> operands) {
        Type[] parameters = new Type[operands.size()];
        Arrays.setAll(parameters, i -> Bytecode.typeOf(operands.get(i).kind()));
        out.invokestatic(
                Type.getInternalName(shape.holder()), method, Type.getMethodDescriptor(result, parameters), false);
    }

    private void invoke(Foreign foreign, List<Operand> operands) {
        if (foreign.takesRun()) {
            out.reference(Bytecode.RUN_LOCAL);
            out.dup();
            out.load(Bytecode.DEPTH_LOCAL, Type.INT_TYPE);
            out.putfield(Bytecode.RUN, "depth", "I");
        }
        for (int i = 0; i < operands.size(); i++) {
            push(operands.get(i));
            out.narrow(foreign.classes().get(i));
        }
        Method method = foreign.method();
        Class<?> declarer = method.getDeclaringClass();
        out.invokestatic(
                Type.getInternalName(declarer),
                method.getName(),
                Type.getMethodDescriptor(method),
                declarer.isInterface());
        if (method.getReturnType() == void.class) {
            push(Operand.UNIT);
        }
    }

    private void call(Instruction.Call call) {
        Operand callee = call.operands().get(0);
        List<Operand> arguments = call.operands().subList(1, call.operands().size());
        List<Kind> kinds = new ArrayList<>();
        for (Operand argument : arguments) {
            kinds.add(argument.kind());
        }
        Kind result = call.result().kind();
        Convention convention = Convention.of(kinds, result);
        push(callee);
        out.narrow(Closure.class);
        out.dup();
        out.reference(Bytecode.RUN_LOCAL);
        out.invokevirtual(Bytecode.CLOSURE, "entry", "(L" + Bytecode.RUN + ";)L" + Bytecode.ENTRY + ";", false);
        convention.adapt(out);
        out.swap();
        out.reference(Bytecode.RUN_LOCAL);
        out.swap();
        out.load(Bytecode.DEPTH_LOCAL, Type.INT_TYPE);
        convention.pass(out, kinds, i -> push(arguments.get(i)));
        convention.invoke(out);
        out.convert(convention.isUnboxed() ? result : Kind.REFERENCE, result);
    }

    private void push(List<Operand> operands) {
        for (Operand operand : operands) {
            push(operand);
        }
    }

    private void push(Operand operand) {
        if (operand instanceof Register register) {
            out.load(locals[register.index()], Bytecode.typeOf(register.kind()));
            return;
        }
        Object value = ((Operand.Literal) operand).value();
        switch (operand.kind()) {
            case INT -> out.lconst((Long) value);
            case REAL -> out.dconst((Double) value);
            case BOOL -> out.iconst((Boolean) value ? 1 : 0);
            case REFERENCE -> owner.constant(out, value);
        }
    }

    private void store(Register register) {
        out.store(locals[register.index()], Bytecode.typeOf(register.kind()));
    }

    private Label label(int label) {
        return Objects.requireNonNull(labels[code.target(label)]);
    }
}
