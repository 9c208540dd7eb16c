package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.code.Flow;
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
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes the JVM method for a procedure's instructions. Registers become locals, but a result that only the next
 * instruction reads stays on the stack: the JIT inlines and compiles a method only if its bytecode is short.
 */
final class Translation {
    private static final String RAISED = Type.getInternalName(Raised.class);
    private static final String OBJECT = "Ljava/lang/Object;";

    private final Code code;
    private final ProcedureClass owner;
    private final Bytecode out;
    private final Locals locals;
    private final Liveness liveness;
    private final @Nullable Label[] labels;
    private final BitSet targets = new BitSet();
    private boolean operandIsOnStack;

    Translation(Code code, ProcedureClass owner, Bytecode out) {
        this.code = code;
        this.owner = owner;
        this.out = out;
        locals = new Locals(code, out);
        liveness = new Liveness(code);
        labels = new Label[code.instructions().size() + 1];
        for (int label = 0; label < code.labels(); label++) {
            if (code.target(label) >= 0) {
                labels[code.target(label)] = new Label();
            }
        }
        for (Instruction instruction : code.instructions()) {
            for (int label : Flow.labels(instruction)) {
                targets.set(code.target(label));
            }
        }
    }

    void write() {
        List<Label> catchers = new ArrayList<>();
        for (Code.Handler handler : code.handlers()) {
            Label catcher = new Label();
            catchers.add(catcher);
            targets.set(code.target(handler.target()));
            out.visitTryCatchBlock(label(handler.from()), label(handler.to()), catcher, RAISED);
            out.visitTryCatchBlock(label(handler.from()), label(handler.to()), catcher, "java/lang/StackOverflowError");
        }
        Label start = new Label();
        Label end = new Label();
        out.visitTryCatchBlock(start, end, end, RAISED);
        prologue();
        out.mark(start);
        for (int at = 0; at < labels.length; at++) {
            if (labels[at] != null) {
                out.mark(labels[at]);
            }
            if (targets.get(at)) {
                locals.frame(liveness.before(at));
                // Two frames may not share a position, as they would if nothing but a step lay between them.
                if (code.instructions().get(at) instanceof Instruction.Step) {
                    out.nop();
                }
            }
            if (at < code.instructions().size()) {
                translate(at);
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
        locals.storePlace(0);
    }

    private void leave() {
        locals.frame(new BitSet(), RAISED);
        owner.constant(out, code.definition());
        out.narrow(Definition.class);
        locals.loadPlace();
        out.invokevirtual(RAISED, "leave", "(" + Type.getDescriptor(Definition.class) + "I)L" + RAISED + ";", false);
        out.athrow();
    }

    private void enter(Code.Handler handler) {
        locals.frame(liveness.needs(handler), "java/lang/Throwable");
        out.invokestatic(RAISED, "from", "(Ljava/lang/Throwable;)L" + RAISED + ";", false);
        locals.loadPlace();
        out.invokevirtual(RAISED, "caught", "(I)L" + RAISED + ";", false);
        locals.store(handler.exception());
        out.goTo(label(handler.target()));
    }

    private void translate(int at) {
        Instruction instruction = code.instructions().get(at);
        if (mayRaise(instruction)) {
            locals.storePlace(code.offset(at));
        }
        if (instruction instanceof Instruction.Producer producer) {
            produce(producer);
            keep(producer, at);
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

    /** Does with the result on the stack what its readers need. */
    private void keep(Instruction.Producer producer, int at) {
        Foreign method = methodOf(producer);
        boolean isVoid = method != null && method.method().getReturnType() == void.class;
        if (liveness.isResultUnused(at)) {
            if (!isVoid) {
                out.discard(producer.result().kind());
            }
            return;
        }
        if (isVoid) {
            push(Operand.UNIT);
        }
        if (takesFromStack(at + 1, producer.result())) {
            operandIsOnStack = true;
        } else {
            locals.store(producer.result());
        }
    }

    private boolean takesFromStack(int at, Register result) {
        Instruction reader = code.instructions().get(at);
        Foreign method = methodOf(reader);
        boolean pushesItFirst = !(reader instanceof Instruction.Gather
                || reader instanceof Instruction.NewClosure
                || (method != null && method.takesRun()));
        return labels[at] == null
                && pushesItFirst
                && liveness.consumesFirstOperand(at)
                && ((Register) reader.operands().get(0)).index() == result.index();
    }

    private static @Nullable Foreign methodOf(Instruction instruction) {
        if (instruction instanceof Instruction.Apply apply) {
            return apply.primitive().method();
        }
        return instruction instanceof Instruction.CallNative call ? call.method() : null;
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
            slot(get.slot());
        } else if (instruction instanceof Instruction.GetField get) {
            push(operands);
            access(get.shape(), "get" + get.slot(), result, operands);
        } else if (instruction instanceof Instruction.NewStruct make) {
            push(operands);
            access(make.shape(), "make", result, operands);
        } else if (instruction instanceof Instruction.NewClosure make) {
            closure(make);
        } else {
            out.array(operands.size(), i -> push(operands.get(i)));
        }
    }

    private void slot(int slot) {
        out.reference(Bytecode.SELF_LOCAL);
        if (slot < Closure.NEAR_SLOTS) {
            out.invokevirtual(Bytecode.CLOSURE, "slot" + slot, "()" + OBJECT, false);
        } else {
            out.iconst(slot);
            out.invokevirtual(Bytecode.CLOSURE, "slot", "(I)" + OBJECT, false);
        }
    }

    private void closure(Instruction.NewClosure make) {
        List<Operand> slots = make.operands();
        owner.constant(out, Objects.requireNonNull(make.code().definition().compiled));
        out.narrow(Routine.class);
        String parameters = OBJECT.repeat(Closure.NEAR_SLOTS);
        if (slots.size() > Closure.NEAR_SLOTS) {
            out.array(slots.size(), i -> push(slots.get(i)));
            parameters = "[" + OBJECT;
        } else {
            push(slots);
            for (int i = slots.size(); i < Closure.NEAR_SLOTS; i++) {
                out.aconst(null);
            }
        }
        out.invokevirtual(Type.getInternalName(Routine.class), "close", "(" + parameters + ")" + OBJECT, false);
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
        if (operandIsOnStack) {
            operandIsOnStack = false;
            return;
        }
        if (operand instanceof Register register) {
            locals.load(register);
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

    private Label label(int label) {
        return Objects.requireNonNull(labels[code.target(label)]);
    }
}
