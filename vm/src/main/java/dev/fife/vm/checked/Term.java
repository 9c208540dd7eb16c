package dev.fife.vm.checked;

import dev.fife.vm.types.Type;
import java.lang.reflect.Method;
import java.util.List;

/**
 * A checked expression. Operands are evaluated from left to right.
 *
 * <p>A term of type {@code never} may stand wherever any type is needed, and any term where {@code unit} is, its value
 * being dropped. Otherwise an operand's type is equivalent to the one needed, up to opaque types and type variables,
 * which may change only whether the value is boxed. Types may mention the variables in scope, whose values exist at
 * run time. Each {@code at} is a position in the text that was checked.
 */
public sealed interface Term {
    Type type();

    /** Any immutable object that belongs to no store, {@code None.NONE} and {@code Unit.VALUE} included. */
    record Constant(Type type, Object value) implements Term {}

    /** The closed {@code Type} that {@code denoted} stands for. */
    record TypeValue(Type type, Type denoted) implements Term {}

    /** The start of a statement, for the debugger and the profile. */
    record Step(Type type, int at, Term body) implements Term {}

    record Get(Type type, int at, Variable variable) implements Term {}

    /** Makes a fresh binding each time it runs. For a location variable, the value is the location. */
    record Declare(Type type, Variable variable, Term value) implements Term {}

    record Assign(Type type, int at, Variable variable, Term value) implements Term {}

    /** The location of a shared mutable variable, or the one that a location variable holds. */
    record Address(Type type, Variable variable) implements Term {}

    record MakeClosure(Type type, Procedure procedure) implements Term {}

    /** Declares constants as closures that may capture each other. */
    record MakeClosures(Type type, List<Variable> variables, List<Procedure> procedures) implements Term {}

    /** The callee's type is a {@code Proc}, with one variable for each type argument. */
    record Call(Type type, int at, Term callee, List<Type> typeArguments, List<Term> arguments) implements Term {}

    /**
     * Calls a public static method, which may first take the {@code Run} and then a {@code Type[]} of the type
     * arguments. Arguments and result are boxed, unboxed or cast to suit it.
     */
    record CallNative(Type type, int at, Method method, List<Type> typeArguments, List<Term> arguments)
            implements Term {}

    record Operate(Type type, int at, Operator operator, List<Term> operands) implements Term {}

    record Sequence(Type type, List<Term> effects, Term result) implements Term {}

    record If(Type type, Term condition, Term then, Term otherwise) implements Term {}

    /** Takes the case whose index is the variant's tag. */
    record Switch(Type type, Term variant, List<Term> cases) implements Term {}

    /** Repeats the body until something leaves it, polling for a stop. */
    record Loop(Type type, Term body) implements Term {}

    /** Has the value of its body, or that of an {@link Exit} to its label. */
    record Labelled(Type type, Label label, Term body) implements Term {}

    record Exit(Type type, Label label, Term value) implements Term {}

    record Return(Type type, Term value) implements Term {}

    /** The value is an {@code any}. */
    record Raise(Type type, int at, Term value) implements Term {}

    /** If the body raises, binds the {@code any} to {@code caught} and runs the handler. */
    record Try(Type type, Term body, Variable caught, Term handler) implements Term {}

    /** In a handler: goes on raising what its {@link Try} caught, with the trace so far. */
    record Rethrow(Type type, Variable caught) implements Term {}

    /** Runs the cleanup however the body is left, except by a {@code Halt}. */
    record Finally(Type type, Term body, Term cleanup) implements Term {}

    /** Every field, in the order of evaluation. */
    record NewStruct(Type type, List<String> names, List<Term> values) implements Term {}

    /** The target is a struct, or of a type variable whose bound has the field. */
    record GetField(Type type, Term target, String name) implements Term {}

    record SetField(Type type, int at, Term target, String name, Term value) implements Term {}

    record NewTuple(Type type, List<Term> parts) implements Term {}

    record GetPart(Type type, Term tuple, int index) implements Term {}

    record NewVariant(Type type, int tag, Term payload) implements Term {}

    /** The slot of a variant's branch, as an {@code int}. */
    record Tag(Type type, Term variant) implements Term {}

    record Payload(Type type, Term variant) implements Term {}

    record NewList(Type type, List<Term> elements) implements Term {}

    record GetElement(Type type, int at, Term list, Term index) implements Term {}

    record SetElement(Type type, int at, Term list, Term index, Term value) implements Term {}

    record NewMap(Type type, int at, List<Term> keys, List<Term> values) implements Term {}

    record Some(Type type, Term content) implements Term {}

    record IsNone(Type type, Term optional) implements Term {}

    /** The content of an optional; raises {@code NoneValue} if it has none. */
    record Content(Type type, int at, Term optional) implements Term {}

    /** Puts a value into an {@code any}, with the value's type. */
    record Inject(Type type, Term value) implements Term {}

    /** Whether an {@code any} holds a {@code tested}. If that turns out to be {@code any} itself, it always does. */
    record Holds(Type type, Term any, Type tested) implements Term {}

    /** Takes the value out of an {@code any}; raises {@code WrongType} unless it {@link Holds} this type. */
    record Project(Type type, int at, Term any) implements Term {}

    /** Gives a type variable the value of a {@code Type} term for the extent of the body. */
    record BindType(Type type, Type.Variable variable, Term value, Term body) implements Term {}

    /** Names a {@link Labelled} by its identity. */
    final class Label {}
}
