package dev.fife.vm.interpret;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.code.Code;
import dev.fife.vm.code.Foreign;
import dev.fife.vm.code.Instruction;
import dev.fife.vm.code.Operand;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.code.Operations;
import dev.fife.vm.code.Scope;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Entry;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of a procedure in the interpreter. All of its registers hold boxed values. */
public final class Activation {
    private final Run run;
    private final Code code;
    private final Closure self;
    private final @Nullable Object[] registers;
    private final @Nullable Watcher watcher;
    private final int depth;
    private int at;
    private @Nullable Scope scope;

    Activation(Run run, Code code, Closure self, Object[] arguments) {
        this.run = run;
        this.code = code;
        this.self = self;
        registers = Arrays.copyOf(arguments, code.registers().size(), Object[].class);
        watcher = run.find(Watcher.class);
        depth = run.depth + 1;
    }

    public Code code() {
        return code;
    }

    public Closure closure() {
        return self;
    }

    /** The index of the instruction that the call is at. */
    public int instruction() {
        return at;
    }

    /** Where the call is, in its definition's text. */
    public int offset() {
        return code.offset(at);
    }

    /** The names that were in scope when the current statement began. */
    public @Nullable Scope scope() {
        return scope;
    }

    /** What a register holds; null if nothing yet. */
    public @Nullable Object peek(Register register) {
        return registers[register.index()];
    }

    Object run() {
        run.admit(depth);
        run.poll();
        if (watcher != null) {
            watcher.entered(this);
        }
        boolean wasInterpreting = self.interpreting(true);
        try {
            while (true) {
                try {
                    return proceed();
                } catch (Raised | StackOverflowError thrown) {
                    handle(Raised.from(thrown));
                }
            }
        } finally {
            self.interpreting(wasInterpreting);
            if (watcher != null) {
                watcher.left(this);
            }
        }
    }

    private void handle(Raised exception) {
        Code.Handler handler = handler();
        if (watcher != null) {
            watcher.raised(this, exception, handler != null);
        }
        if (handler == null) {
            throw exception.leave(code.definition(), offset());
        }
        registers[handler.exception().index()] = exception.caught(offset());
        at = code.target(handler.target());
    }

    private Code.@Nullable Handler handler() {
        for (Code.Handler handler : code.handlers()) {
            if (code.covers(handler, at)) {
                return handler;
            }
        }
        return null;
    }

    private Object proceed() {
        List<Instruction> instructions = code.instructions();
        while (true) {
            Instruction instruction = instructions.get(at);
            int next = at + 1;
            if (instruction instanceof Instruction.Move move) {
                registers[move.result().index()] = read(move.value());
            } else if (instruction instanceof Instruction.Operate operate) {
                registers[operate.result().index()] = operate(operate.operator(), operate.operands());
            } else if (instruction instanceof Instruction.Step step) {
                scope = step.scope();
                if (watcher != null) {
                    watcher.step(this);
                }
            } else if (instruction instanceof Instruction.Branch branch) {
                if ((Boolean) operate(branch.test(), branch.operands()) == branch.outcome()) {
                    next = code.target(branch.label());
                }
            } else if (instruction instanceof Instruction.Jump jump) {
                next = code.target(jump.label());
            } else if (instruction instanceof Instruction.Poll) {
                run.poll();
            } else if (instruction instanceof Instruction.Call call) {
                registers[call.result().index()] = call(call.operands());
            } else if (instruction instanceof Instruction.Return exit) {
                return read(exit.value());
            } else if (instruction instanceof Instruction.SetField set) {
                ((Struct) read(set.struct())).set(set.slot(), read(set.value()));
            } else if (instruction instanceof Instruction.Switch choice) {
                long position = (Long) read(choice.position());
                int last = choice.labels().size() - 1;
                next = code.target(choice.labels().get(position >= 0 && position < last ? (int) position : last));
            } else if (instruction instanceof Instruction.Throw raise) {
                throw (RuntimeException) read(raise.exception());
            } else {
                Instruction.Producer producer = (Instruction.Producer) instruction;
                registers[producer.result().index()] = produce(producer);
            }
            at = next;
        }
    }

    private Object produce(Instruction.Producer instruction) {
        if (instruction instanceof Instruction.GetSlot get) {
            return self.slot(get.slot());
        } else if (instruction instanceof Instruction.GetField get) {
            return ((Struct) read(get.struct())).get(get.slot());
        } else if (instruction instanceof Instruction.Apply apply) {
            return invoke(apply.primitive().method(), apply.operands());
        } else if (instruction instanceof Instruction.CallNative call) {
            return invoke(call.method(), call.operands());
        } else if (instruction instanceof Instruction.NewStruct make) {
            return Operations.newStruct((Layout) read(make.operands().get(0)), read(make.operands(), 1));
        } else if (instruction instanceof Instruction.NewClosure make) {
            return new Closure(make.code().definition(), read(make.operands(), 0));
        }
        return read(((Instruction.Gather) instruction).operands(), 0);
    }

    private Object call(List<Operand> operands) {
        Closure callee = (Closure) read(operands.get(0));
        Entry entry = run.isInterpreted() ? callee.compiled(run) : callee.entry(run);
        run.depth = depth;
        return entry.call(run, callee, read(operands, 1));
    }

    private Object invoke(Foreign method, List<Operand> operands) {
        if (!method.takesRun()) {
            return method.invoke(read(operands, 0));
        }
        Object[] arguments = new Object[operands.size() + 1];
        arguments[0] = run;
        for (int i = 1; i < arguments.length; i++) {
            arguments[i] = read(operands.get(i - 1));
        }
        run.depth = depth;
        return method.invoke(arguments);
    }

    private Object operate(Operator operator, List<Operand> operands) {
        return Scalars.operate(operator, read(operands.get(0)), read(operands.get(operands.size() - 1)));
    }

    private Object[] read(List<Operand> operands, int first) {
        Object[] values = new Object[operands.size() - first];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(operands.get(first + i));
        }
        return values;
    }

    private Object read(Operand operand) {
        return operand instanceof Register register
                ? Objects.requireNonNull(registers[register.index()])
                : ((Operand.Literal) operand).value();
    }
}
