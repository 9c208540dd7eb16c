package dev.fife.vm.code;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a checked procedure into machine code. This class handles variables, operators and calls; {@link Control} and
 * {@link Data} handle the other terms.
 */
final class Lowering {
    private final Procedure procedure;
    private final Assembler out = new Assembler();
    private final Bindings bindings;
    private final Control control;
    private final Data data;

    Lowering(Procedure procedure) {
        this.procedure = procedure;
        bindings = new Bindings(out, procedure);
        control = new Control(
                this, out, bindings, procedure.definition().signature().result());
        data = new Data(this, out, bindings);
    }

    Code lower() {
        control.leaveWith(procedure.body());
        Definition definition = procedure.definition();
        int parameters =
                procedure.typeParameters().size() + procedure.parameters().size();
        return out.finish(definition, parameters, Kind.of(definition.signature().result()));
    }

    void at(int position) {
        out.at(Math.max(position - procedure.start(), 0));
    }

    void effect(Term term) {
        int mark = out.mark();
        if (!control.lower(term, null)) {
            plain(term);
        }
        out.release(mark);
    }

    /** Evaluates into a register, or only for the effect if there is none. */
    void into(Term term, @Nullable Register result) {
        if (result == null || isNever(term)) {
            effect(term);
            if (result != null) {
                out.unreachable();
            }
            return;
        }
        int mark = out.mark();
        if (isUnit(term.type()) || !control.lower(term, result)) {
            out.move(result, value(term, result.kind()));
        }
        out.release(mark);
    }

    /** Evaluates a term where a type is needed: the value is dropped if that is unit. */
    Operand value(Term term, Type needed) {
        if (isUnit(needed)) {
            effect(term);
            return Operand.UNIT;
        }
        return value(term, Kind.of(needed));
    }

    /** The operand stays good until the caller's temporaries are released, or its variable is assigned. */
    Operand value(Term term, Kind kind) {
        if (isUnit(term.type())) {
            effect(term);
            return Operand.UNIT;
        }
        if (isNever(term) || Control.handles(term)) {
            Register result = out.temporary(kind);
            into(term, result);
            return result;
        }
        return out.as(kind, plain(term));
    }

    Operand reference(Term term) {
        return value(term, Kind.REFERENCE);
    }

    /** Evaluates from left to right, copying a variable that a later term might assign. */
    List<Operand> values(List<Term> terms, List<Kind> kinds) {
        int lastToAssign = terms.size() - 1;
        while (lastToAssign > 0 && cannotAssign(terms.get(lastToAssign), 3)) {
            lastToAssign--;
        }
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            if (i < lastToAssign && terms.get(i) instanceof Term.Get get && bindings.mayChange(get.variable())) {
                Register copy = out.temporary(kinds.get(i));
                into(get, copy);
                operands.add(copy);
            } else {
                operands.add(value(terms.get(i), kinds.get(i)));
            }
        }
        return operands;
    }

    private static boolean cannotAssign(Term term, int patience) {
        if (term instanceof Term.Operate operate && patience > 0) {
            List<Term> operands = operate.operands();
            return cannotAssign(operands.get(0), patience - 1)
                    && cannotAssign(operands.get(operands.size() - 1), patience - 1);
        }
        if (term instanceof Term.GetField get && patience > 0) {
            return cannotAssign(get.target(), patience - 1);
        }
        return term instanceof Term.Constant || term instanceof Term.Get;
    }

    static boolean isUnit(Type type) {
        return Types.resolve(type) == Type.UNIT;
    }

    private static boolean isNever(Term term) {
        return Types.resolve(term.type()) == Type.NEVER;
    }

    /** Lowers a term without control flow of its own. The result has whatever kind comes naturally. */
    private Operand plain(Term term) {
        if (term instanceof Term.Get get) {
            at(get.at());
            return bindings.read(get.variable());
        } else if (term instanceof Term.Constant constant) {
            return new Operand.Literal(Kind.of(constant.type()), constant.value());
        } else if (term instanceof Term.Operate operate) {
            List<Operand> operands = values(operate.operands(), Operators.operands(operate.operator()));
            Register result = out.temporary(Operators.result(operate.operator()));
            at(operate.at());
            out.emit(new Instruction.Operate(result, operate.operator(), operands));
            return result;
        } else if (term instanceof Term.Declare declare) {
            Variable variable = declare.variable();
            boolean isLocation = variable.form() == Variable.Form.LOCATION;
            bindings.declare(
                    variable, isLocation ? reference(declare.value()) : value(declare.value(), variable.type()));
            return Operand.UNIT;
        } else if (term instanceof Term.Assign assign) {
            Operand value = value(assign.value(), assign.variable().type());
            at(assign.at());
            bindings.assign(assign.variable(), value);
            return Operand.UNIT;
        } else if (term instanceof Term.Address address) {
            return bindings.held(address.variable());
        } else if (term instanceof Term.TypeValue type) {
            return bindings.type(type.denoted());
        } else if (term instanceof Term.Call call) {
            return call(call);
        } else if (term instanceof Term.CallNative call) {
            return callNative(call);
        } else if (term instanceof Term.MakeClosure make) {
            return closure(make.procedure(), Set.of());
        } else if (term instanceof Term.MakeClosures make) {
            closures(make);
            return Operand.UNIT;
        }
        return data.lower(term);
    }

    private Operand call(Term.Call call) {
        if (!(Types.representation(call.callee().type()) instanceof Type.Proc signature)) {
            return reference(call.callee());
        }
        List<Term> terms = new ArrayList<>(List.of(call.callee()));
        List<Kind> kinds = new ArrayList<>(List.of(Kind.REFERENCE));
        for (Type argument : call.typeArguments()) {
            terms.add(new Term.TypeValue(Type.TYPE, argument));
            kinds.add(Kind.REFERENCE);
        }
        terms.addAll(call.arguments());
        for (Type parameter : signature.params()) {
            kinds.add(Kind.of(parameter));
        }
        List<Operand> operands = values(terms, kinds);
        Register result = out.temporary(Kind.of(signature.result()));
        at(call.at());
        out.emit(new Instruction.Call(result, operands));
        return result;
    }

    private Operand callNative(Term.CallNative call) {
        Foreign method = Foreign.of(call.method());
        List<Operand> operands = new ArrayList<>();
        if (method.takesTypes()) {
            operands.add(bindings.derive(call.typeArguments(), closed -> closed.toArray(new Type[0])));
        }
        List<Kind> kinds = method.parameters();
        operands.addAll(values(call.arguments(), kinds.subList(operands.size(), kinds.size())));
        Register result = out.temporary(method.result());
        at(call.at());
        out.emit(new Instruction.CallNative(result, method, operands));
        return result;
    }

    /** Makes a closure. The slots of variables that are still to be declared are left to be tied. */
    private Register closure(Procedure inner, Set<Variable> undeclared) {
        List<Operand> slots = new ArrayList<>();
        for (Variable free : inner.free()) {
            slots.add(undeclared.contains(free) ? Operand.UNIT : bindings.held(free));
        }
        for (Type.Variable variable : inner.definition().context().variables()) {
            slots.add(bindings.type(variable));
        }
        List<Operand> boxed = out.boxed(slots);
        Register result = out.temporary(Kind.REFERENCE);
        out.emit(new Instruction.NewClosure(result, Code.of(inner), boxed));
        return result;
    }

    private void closures(Term.MakeClosures make) {
        Set<Variable> group = new HashSet<>(make.variables());
        for (int i = 0; i < make.variables().size(); i++) {
            int mark = out.mark();
            bindings.declare(make.variables().get(i), closure(make.procedures().get(i), group));
            out.release(mark);
        }
        for (int i = 0; i < make.variables().size(); i++) {
            List<Variable> free = make.procedures().get(i).free();
            for (int slot = 0; slot < free.size(); slot++) {
                if (group.contains(free.get(slot))) {
                    int mark = out.mark();
                    Operand closure = bindings.read(make.variables().get(i));
                    out.apply(Primitive.TIE, closure, Operand.integer(slot), bindings.held(free.get(slot)));
                    out.release(mark);
                }
            }
        }
    }
}
