package dev.fife.generators.evolve;

import dev.fife.vm.compile.Compiler;
import dev.fife.vm.library.Library;
import dev.fife.vm.library.Provides;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Finish;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;

/** Evolution as programs see it. */
public final class Plans {
    private static final Type PREVIEW = new Type.Struct(Fields.of(
            new Field("values", Type.INT),
            new Field("procedures", Type.INT),
            new Field("problems", new Type.ListOf(Type.STRING))));

    private Plans() {}

    public static void addTo(Library library) {
        library.type("Plan", Plan.TYPE).natives(Plans.class);
    }

    @Provides(
            value = "evolution(from: Type, to: Type) -> Plan",
            doc = "A plan to replace a struct or variant type throughout the store.")
    public static Struct evolution(Run run, Type from, Type to) {
        Type shape = Types.resolve(from);
        for (Type own : ((Compiler) run.host()).prelude().types().values()) {
            if (!(shape instanceof Type.Basic) && Types.mentions(own, part -> Types.equivalent(part, from))) {
                if (Types.fields(shape) != null || shape instanceof Type.Opaque) {
                    throw Fault.EVOLUTION.raise(
                            TypeText.show(from) + " is one of the library's own types, which cannot be evolved");
                }
            }
        }
        if (!(shape instanceof Type.Struct || shape instanceof Type.Variant)) {
            throw Fault.EVOLUTION.raise("only a struct or a variant type can be evolved, and " + TypeText.show(from)
                    + " is neither; evolve the type that holds it");
        }
        if (shape.getClass() != Types.resolve(to).getClass()) {
            String kind = shape instanceof Type.Struct ? "struct" : "variant";
            throw Fault.EVOLUTION.raise(
                    "a " + kind + " type can only become another " + kind + " type, not " + TypeText.structure(to));
        }
        return Plan.of(from, to).state();
    }

    @Provides(
            value = ".rename(plan: Plan, from: string, to: string) -> Plan",
            doc = "Carries a field or branch over under another name.")
    public static Struct rename(Struct plan, String from, String to) {
        new Plan(plan).rename(from, to);
        return plan;
    }

    @Provides(
            value = ".derive(plan: Plan, name: string, procedure: any) -> Plan",
            doc = "Computes a field or branch from the old value.")
    public static Struct derive(Struct plan, String name, Any procedure) {
        new Plan(plan).derive(name, procedure);
        return plan;
    }

    @Provides(value = ".discard(plan: Plan, name: string) -> Plan", doc = "Lets an old field or branch go.")
    public static Struct discard(Struct plan, String name) {
        new Plan(plan).discard(name);
        return plan;
    }

    @Provides(
            value = ".with(plan: Plan, other: Plan) -> Plan",
            doc = "Adds another plan to this one, so that their types change together.")
    public static Struct with(Struct plan, Struct other) {
        new Plan(plan).join(new Plan(other));
        return plan;
    }

    @Provides(
            value = ".replace(plan: Plan, procedure: any, code: source) -> Plan",
            doc = "Supplies a stored procedure's new code, in which the names of its bindings are in scope.")
    public static Struct replace(Struct plan, Any procedure, Source code) {
        new Plan(plan).replace(procedure, code);
        return plan;
    }

    @Provides(value = ".source(plan: Plan) -> source", doc = "The generated converter.")
    public static Source source(Run run, Struct plan) {
        return new Evolution(run, new Plan(plan)).source();
    }

    @Provides(
            value = ".preview(plan: Plan) -> struct { values: int, procedures: int, problems: [string] }",
            doc = "How many values and procedures the plan would change, and what stands in its way.")
    public static Struct preview(Run run, Struct plan) {
        Forecast forecast = new Evolution(run, new Plan(plan)).preview();
        return Layout.of(PREVIEW)
                .construct(forecast.values(), forecast.procedures(), ListValue.of(Type.STRING, forecast.problems()));
    }

    @Provides(
            value = ".apply(plan: Plan)",
            doc = "Carries the plan out and ends the program, in whose commit it takes effect.")
    public static void apply(Run run, Struct plan) {
        new Evolution(run, new Plan(plan)).apply();
        throw new Finish();
    }
}
