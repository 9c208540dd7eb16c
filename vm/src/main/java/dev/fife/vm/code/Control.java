package dev.fife.vm.code;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.None;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lowers the terms that direct control: sequences, choices, loops, exits and handlers. */
final class Control {
    /** Where an exit goes. It must first run the cleanups that were entered after the first {@code outside}. */
    private record Way(int label, @Nullable Register result, int outside) {}

    /**
     * The one copy of a {@code finally} block. Control enters with the number of what to do afterwards in {@code next},
     * and any value or exception for that in {@code pending}.
     */
    private record Cleanup(int label, Register next, Register pending, List<Consumer<Operand>> sequels) {}

    private final Lowering terms;
    private final Assembler out;
    private final Bindings bindings;
    private final Type resultType;
    private final Map<Term.Label, Way> ways = new HashMap<>();
    private final Map<Variable, Register> exceptions = new HashMap<>();
    private final List<Cleanup> cleanups = new ArrayList<>();

    Control(Lowering terms, Assembler out, Bindings bindings, Type resultType) {
        this.terms = terms;
        this.out = out;
        this.bindings = bindings;
        this.resultType = resultType;
    }

    static boolean handles(Term term) {
        return term instanceof Term.Step
                || term instanceof Term.Sequence
                || term instanceof Term.If
                || term instanceof Term.Switch
                || term instanceof Term.Loop
                || term instanceof Term.Labelled
                || term instanceof Term.Exit
                || term instanceof Term.Return
                || term instanceof Term.Raise
                || term instanceof Term.Try
                || term instanceof Term.Rethrow
                || term instanceof Term.Finally
                || term instanceof Term.BindType
                || isTest(term);
    }

    private static boolean isTest(Term term) {
        return term instanceof Term.IsNone
                || (term instanceof Term.Operate operate && Operators.result(operate.operator()) == Kind.BOOL);
    }

    /** Lowers the term into the register, if there is one, and says whether it is a term of this class. */
    boolean lower(Term term, @Nullable Register wanted) {
        if (term instanceof Term.Step step) {
            terms.at(step.at());
            out.emit(new Instruction.Step(bindings.scope()));
            terms.into(step.body(), wanted);
        } else if (term instanceof Term.Sequence sequence) {
            sequence(sequence, wanted);
        } else if (term instanceof Term.If choice) {
            choose(choice, wanted);
        } else if (term instanceof Term.Switch choice) {
            dispatch(choice, wanted);
        } else if (term instanceof Term.Loop loop) {
            int top = out.here();
            out.emit(new Instruction.Poll());
            branchBody(loop.body(), null);
            out.emit(new Instruction.Jump(top));
        } else if (term instanceof Term.Labelled labelled) {
            Way way = new Way(out.label(), wanted, cleanups.size());
            ways.put(labelled.label(), way);
            branchBody(labelled.body(), wanted);
            out.place(way.label());
        } else if (term instanceof Term.Exit exit) {
            exit(exit);
        } else if (term instanceof Term.Return exit) {
            leaveWith(exit.value());
        } else if (term instanceof Term.Raise raise) {
            Operand value = terms.reference(raise.value());
            terms.at(raise.at());
            out.emit(new Instruction.Throw(out.apply(Primitive.RAISED, value)));
        } else if (term instanceof Term.Try attempt) {
            attempt(attempt, wanted);
        } else if (term instanceof Term.Rethrow rethrow) {
            out.emit(new Instruction.Throw(Objects.requireNonNull(exceptions.get(rethrow.caught()))));
        } else if (term instanceof Term.Finally guarded) {
            guard(guarded, wanted);
        } else if (term instanceof Term.BindType bind) {
            bindType(bind, wanted);
        } else if (isTest(term)) {
            Term yes = new Term.Constant(Type.BOOL, true);
            choose(new Term.If(Type.BOOL, term, yes, new Term.Constant(Type.BOOL, false)), wanted);
        } else {
            return false;
        }
        return true;
    }

    /** Returns the term's value from the procedure. */
    void leaveWith(Term term) {
        Kind kind = Kind.of(resultType);
        unwind(0, terms.value(term, resultType), value -> out.emit(new Instruction.Return(out.as(kind, value))));
    }

    private void sequence(Term.Sequence sequence, @Nullable Register wanted) {
        Scope before = bindings.scope();
        boolean isBlock = sequence.result() instanceof Term.Step;
        for (Term effect : sequence.effects()) {
            isBlock |= effect instanceof Term.Step;
            terms.effect(effect);
        }
        terms.into(sequence.result(), wanted);
        if (isBlock) {
            bindings.restore(before);
        }
    }

    private void branchBody(Term body, @Nullable Register wanted) {
        Scope before = bindings.scope();
        terms.into(body, wanted);
        bindings.restore(before);
    }

    private void choose(Term.If choice, @Nullable Register wanted) {
        int otherwise = out.label();
        if (wanted == null && choice.then() instanceof Term.Constant) {
            jumpIf(choice.condition(), true, otherwise);
            branchBody(choice.otherwise(), null);
            out.place(otherwise);
            return;
        }
        jumpIf(choice.condition(), false, otherwise);
        branchBody(choice.then(), wanted);
        if (wanted == null && choice.otherwise() instanceof Term.Constant) {
            out.place(otherwise);
            return;
        }
        int end = out.label();
        out.emit(new Instruction.Jump(end));
        out.place(otherwise);
        branchBody(choice.otherwise(), wanted);
        out.place(end);
    }

    /** Jumps if the condition has the outcome, without making a {@code bool} where it can do without. */
    private void jumpIf(Term condition, boolean outcome, int label) {
        int mark = out.mark();
        if (condition instanceof Term.Constant constant) {
            if (constant.value().equals(outcome)) {
                out.emit(new Instruction.Jump(label));
            }
        } else if (condition instanceof Term.Operate not && not.operator() == Operator.NOT) {
            jumpIf(not.operands().get(0), !outcome, label);
        } else if (condition instanceof Term.Operate test) {
            List<Operand> operands = terms.values(test.operands(), Operators.operands(test.operator()));
            out.emit(new Instruction.Branch(test.operator(), operands, outcome, label));
        } else if (condition instanceof Term.IsNone test) {
            List<Operand> operands = List.of(terms.reference(test.optional()), Operand.reference(None.NONE));
            out.emit(new Instruction.Branch(Operator.SAME, operands, outcome, label));
        } else if (condition instanceof Term.If choice) {
            jumpIfChoice(choice, outcome, label);
        } else if (condition instanceof Term.Sequence sequence && bindsOnly(sequence)) {
            sequence.effects().forEach(terms::effect);
            jumpIf(sequence.result(), outcome, label);
        } else {
            List<Operand> operands = List.of(terms.value(condition, Kind.BOOL));
            out.emit(new Instruction.Branch(Operator.NOT, operands, !outcome, label));
        }
        out.release(mark);
    }

    private static boolean bindsOnly(Term.Sequence sequence) {
        return sequence.effects().stream().noneMatch(effect -> effect instanceof Term.Step);
    }

    /** A constant arm, as in {@code &&} and {@code ||}, sends the test straight to where that arm would jump. */
    private void jumpIfChoice(Term.If choice, boolean outcome, int label) {
        int end = out.label();
        if (choice.otherwise() instanceof Term.Constant constant) {
            jumpIf(choice.condition(), false, constant.value().equals(outcome) ? label : end);
            jumpIf(choice.then(), outcome, label);
        } else if (choice.then() instanceof Term.Constant constant) {
            jumpIf(choice.condition(), true, constant.value().equals(outcome) ? label : end);
            jumpIf(choice.otherwise(), outcome, label);
        } else {
            int otherwise = out.label();
            jumpIf(choice.condition(), false, otherwise);
            jumpIf(choice.then(), outcome, label);
            out.emit(new Instruction.Jump(end));
            out.place(otherwise);
            jumpIf(choice.otherwise(), outcome, label);
        }
        out.place(end);
    }

    private void dispatch(Term.Switch choice, @Nullable Register wanted) {
        Operand tag = out.apply(Primitive.TAG, terms.reference(choice.variant()));
        if (choice.cases().isEmpty()) {
            out.unreachable();
            return;
        }
        // One term may serve several branches, as a wildcard does.
        Map<Term, Integer> starts = new IdentityHashMap<>();
        List<Integer> labels = new ArrayList<>();
        for (Term body : choice.cases()) {
            labels.add(starts.computeIfAbsent(body, first -> out.label()));
        }
        out.emit(new Instruction.Switch(tag, labels));
        int end = out.label();
        for (Term body : choice.cases()) {
            Integer start = starts.remove(body);
            if (start != null) {
                out.place(start);
                branchBody(body, wanted);
                out.emit(new Instruction.Jump(end));
            }
        }
        out.place(end);
    }

    private void exit(Term.Exit exit) {
        Way way = Objects.requireNonNull(ways.get(exit.label()));
        Register result = way.result();
        Operand value =
                result == null ? terms.value(exit.value(), Type.UNIT) : terms.value(exit.value(), result.kind());
        unwind(way.outside(), value, carried -> {
            if (result != null) {
                out.move(result, carried);
            }
            out.emit(new Instruction.Jump(way.label()));
        });
    }

    /** Carries a value through all but the outer cleanups, and then to the code that the sequel writes. */
    private void unwind(int outside, Operand value, Consumer<Operand> sequel) {
        if (cleanups.size() == outside) {
            sequel.accept(value);
        } else {
            enter(cleanups.get(cleanups.size() - 1), value, carried -> unwind(outside, carried, sequel));
        }
    }

    private void enter(Cleanup cleanup, Operand value, Consumer<Operand> sequel) {
        out.move(cleanup.pending(), value);
        out.move(cleanup.next(), Operand.integer(cleanup.sequels().size()));
        out.emit(new Instruction.Jump(cleanup.label()));
        cleanup.sequels().add(sequel);
    }

    private void attempt(Term.Try attempt, @Nullable Register wanted) {
        Register exception = out.temporary(Kind.REFERENCE);
        int end = out.label();
        int from = out.here();
        branchBody(attempt.body(), wanted);
        int to = out.here();
        out.emit(new Instruction.Jump(end));
        out.handle(from, to, exception);
        exceptions.put(attempt.caught(), exception);
        Scope before = bindings.scope();
        bindings.declare(attempt.caught(), out.apply(Primitive.CAUGHT, exception));
        terms.into(attempt.handler(), wanted);
        bindings.restore(before);
        out.place(end);
    }

    private void guard(Term.Finally guarded, @Nullable Register wanted) {
        Register pending = out.temporary(Kind.REFERENCE);
        Cleanup cleanup = new Cleanup(out.label(), out.temporary(Kind.INT), pending, new ArrayList<>());
        int end = out.label();
        int from = out.here();
        cleanups.add(cleanup);
        branchBody(guarded.body(), wanted == null ? null : pending);
        cleanups.remove(cleanups.size() - 1);
        int to = out.here();
        enter(cleanup, wanted == null ? Operand.UNIT : pending, value -> {
            if (wanted != null) {
                out.move(wanted, value);
            }
            out.emit(new Instruction.Jump(end));
        });
        out.handle(from, to, pending);
        enter(cleanup, pending, exception -> out.emit(new Instruction.Throw(exception)));

        out.place(cleanup.label());
        branchBody(guarded.cleanup(), null);
        List<Integer> labels = new ArrayList<>();
        cleanup.sequels().forEach(sequel -> labels.add(out.label()));
        out.emit(new Instruction.Switch(cleanup.next(), labels));
        for (int i = 0; i < labels.size(); i++) {
            out.place(labels.get(i));
            cleanup.sequels().get(i).accept(pending);
        }
        out.place(end);
    }

    private void bindType(Term.BindType bind, @Nullable Register wanted) {
        Scope before = bindings.scope();
        Register type = out.temporary(Kind.REFERENCE);
        terms.into(bind.value(), type);
        bindings.bind(bind.variable(), type);
        terms.into(bind.body(), wanted);
        bindings.unbind(bind.variable());
        bindings.restore(before);
    }
}
