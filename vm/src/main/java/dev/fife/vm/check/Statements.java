package dev.fife.vm.check;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.support.Declarations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks blocks and the declarations in them. */
final class Statements {
    private final Checker checker;

    Statements(Checker checker) {
        this.checker = checker;
    }

    Term block(Expr.Block block, Type hint) {
        return checker.within(checker.scope.block(), () -> {
            checker.facts.scopes.put(block.at(), checker.scope);
            return sequence(block.statements(), hint);
        });
    }

    private Term sequence(List<Statement> statements, Type hint) {
        List<Term> effects = new ArrayList<>();
        Term result = Terms.UNIT;
        for (int i = 0; i < statements.size(); ) {
            Statement statement = statements.get(i);
            int at = statement.at().start();
            int length = 1;
            if (statement instanceof Expr expression) {
                boolean last = i == statements.size() - 1;
                Term term = checker.check(expression, last ? hint : Type.UNIT);
                if (expression instanceof Expr.Hole) {
                    checker.scope.veil();
                }
                if (last) {
                    result = new Term.Step(term.type(), at, term);
                } else {
                    effects.add(new Term.Step(term.type(), at, term));
                }
            } else {
                effects.add(new Term.Step(Type.UNIT, at, Terms.UNIT));
                if (statement instanceof Statement.Let let) {
                    let(let, effects);
                } else if (statement instanceof Statement.Proc) {
                    length = procedures(run(statements, i, Statement.Proc.class, Statement.Proc::name), effects);
                } else {
                    length = types(
                            run(statements, i, Statement.TypeDeclaration.class, Statement.TypeDeclaration::name),
                            effects);
                }
            }
            i += length;
        }
        int count = statements.size();
        if (count > 1 && statements.get(count - 1) instanceof Expr.Hole && checker.isLenient()) {
            return Terms.UNKNOWN;
        }
        return Terms.after(effects, result);
    }

    /** Consecutive declarations of one kind, up to one that repeats a name. */
    private static <S> List<S> run(List<Statement> statements, int from, Class<S> kind, Function<S, Identifier> name) {
        List<S> run = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int i = from; i < statements.size() && kind.isInstance(statements.get(i)); i++) {
            S declaration = kind.cast(statements.get(i));
            Identifier declared = name.apply(declaration);
            if (declared.isKnown() && !names.add(declared.text())) {
                break;
            }
            run.add(declaration);
        }
        return run;
    }

    private @Nullable Term environment(@Nullable Expr env, List<Term> effects) {
        return env == null
                ? null
                : Terms.keep(checker.expect(env, Type.ENV), env.at().start(), effects);
    }

    private void let(Statement.Let let, List<Term> effects) {
        Term env = environment(let.env(), effects);
        TypeSyntax written = let.type();
        Type type;
        Term value;
        if (written != null) {
            type = checker.types.read(written);
            value = checker.operand(let.value(), type).as(type, written.at());
        } else {
            value = checker.check(let.value(), Hints.NONE);
            type = settled(value.type(), let);
        }
        Term typed = new Term.Sequence(type, List.of(), value);
        Term subject = let.pattern() instanceof Pattern.Word
                ? typed
                : Terms.keep(typed, let.at().start(), effects);
        for (Patterns.Binding binding : checker.patterns.irrefutable(let.pattern(), subject)) {
            declare(binding.name(), binding.value(), let.mutable(), env, effects);
        }
    }

    private Type settled(Type type, Statement.Let let) {
        if (!Hints.isVague(type) || Types.resolve(type) instanceof Type.Proc) {
            return type;
        }
        String example = TypeText.show(Types.replace(type, node -> node == Type.NEVER ? Type.INT : null));
        String name = checker.textOf(let.pattern().at());
        return checker.report(
                        let.value().at(),
                        "this value does not tell the whole type of `" + name + "`",
                        "write the type, as in `" + name + ": " + example + "`")
                .type();
    }

    private void declare(Identifier name, Term value, boolean mutable, @Nullable Term env, List<Term> effects) {
        Type type = value.type();
        int at = name.at().start();
        Variable.Form form =
                !mutable ? Variable.Form.CONSTANT : env == null ? Variable.Form.MUTABLE : Variable.Form.LOCATION;
        Variable variable = checker.names.declare(name, type, form);
        Term text = Terms.string(name.text());
        if (env != null && mutable) {
            Term cell = Terms.call(
                    new Type.Location(type), at, Declarations.class, "variable", env, text, Terms.type(type), value);
            effects.add(Terms.declare(variable, cell));
            return;
        }
        effects.add(Terms.declare(variable, value));
        if (env != null) {
            effects.add(Terms.call(
                    Type.UNIT,
                    at,
                    Declarations.class,
                    "constant",
                    env,
                    text,
                    Terms.type(type),
                    Terms.get(variable, at)));
        }
    }

    private int types(List<Statement.TypeDeclaration> run, List<Term> effects) {
        List<@Nullable Term> envs = new ArrayList<>();
        run.forEach(declaration -> envs.add(environment(declaration.env(), effects)));
        List<Type> types = checker.typeDeclarations.declare(run);
        for (int i = 0; i < run.size(); i++) {
            Identifier name = run.get(i).name();
            Term env = envs.get(i);
            if (env != null) {
                effects.add(Terms.call(
                        Type.UNIT,
                        name.at().start(),
                        Declarations.class,
                        "type",
                        env,
                        Terms.string(name.text()),
                        Terms.type(types.get(i))));
            }
        }
        return run.size();
    }

    /** Stored procedures reach each other through their cells, so those come first and are filled last. */
    private int procedures(List<Statement.Proc> run, List<Term> effects) {
        List<@Nullable Term> envs = new ArrayList<>();
        List<Procedures.Header> headers = new ArrayList<>();
        for (Statement.Proc declaration : run) {
            envs.add(environment(declaration.env(), effects));
            headers.add(checker.procedures.header(declaration.procedure(), null));
        }
        List<Variable> closures = new ArrayList<>();
        List<Term> filling = new ArrayList<>();
        for (int i = 0; i < run.size(); i++) {
            Statement.Proc declaration = run.get(i);
            Type type = headers.get(i).signature();
            Term env = envs.get(i);
            Variable.Form form = env == null ? Variable.Form.CONSTANT : Variable.Form.LOCATION;
            Variable variable = checker.names.declare(declaration.name(), type, form, declaration.procedure());
            if (env == null) {
                closures.add(variable);
                continue;
            }
            int at = declaration.name().at().start();
            Type location = new Type.Location(type);
            Term name = Terms.string(declaration.name().text());
            Term generator = Literals.scalar(declaration.procedure().form() == Expr.Procedure.Form.GENERATOR);
            effects.add(Terms.declare(
                    variable,
                    Terms.call(location, at, Declarations.class, "reserve", env, name, Terms.type(type), generator)));
            Variable closure = new Variable("", type, Variable.Form.CONSTANT);
            closures.add(closure);
            filling.add(new Term.Assign(Type.UNIT, at, variable, Terms.get(closure, at)));
            filling.add(Terms.call(
                    Type.UNIT, at, Declarations.class, "publish", env, name, new Term.Address(location, variable)));
        }
        List<Procedure> procedures = new ArrayList<>();
        for (int i = 0; i < run.size(); i++) {
            procedures.add(
                    checker.procedures.body(headers.get(i), run.get(i).name().text()));
        }
        effects.add(new Term.MakeClosures(Type.UNIT, closures, procedures));
        effects.addAll(filling);
        return run.size();
    }
}
