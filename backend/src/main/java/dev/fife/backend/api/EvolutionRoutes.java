package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Call;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Mistake;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.generators.evolve.CodeChange;
import dev.fife.generators.evolve.Evolution;
import dev.fife.generators.evolve.Outline;
import dev.fife.generators.evolve.Plan;
import dev.fife.generators.evolve.Preview;
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.inspect.Unseen;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.heap.History;
import dev.fife.vm.heap.Missing;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the evolution page asks. A plan always comes as a program whose value it is; applying it is an ordinary run. */
final class EvolutionRoutes implements Routes {
    private static final int MOST_VERSIONS = 50;

    record Which(String ref) {}

    record Declared(String ref, String path, String structure) {}

    /** @param until the revision that replaced it */
    record Version(String until, String time, String structure) {}

    /**
     * @param type the type as a program links to it
     * @param declaration a new type of the same structure, to be edited
     */
    record Start(String name, boolean variant, String type, String declaration, List<Version> versions) {}

    record PlanProgram(String source) {}

    record Outlined(List<Mistake> errors, @Nullable Outline outline) {}

    /** @param links for each change to code, how a program links to its procedure; empty for other code */
    record Previewed(List<Mistake> errors, @Nullable Preview preview, List<String> links) {}

    private final Runner runner;
    private final Refs refs;

    EvolutionRoutes(Runner runner, Refs refs) {
        this.runner = runner;
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/evolution/types", "Lists the declared struct and variant types."),
                Api.Nothing.class,
                Declared[].class,
                (nothing, call) -> runner.read(EvolutionRoutes::declared));
        api.answer(
                Route.get("/evolution", "Gives a type to start a plan from, with its past versions."),
                Which.class,
                Start.class,
                (which, call) -> start(which.ref(), call));
        api.answer(
                Route.post(
                                "/evolution/outline",
                                "Gives a plan's fields, likely renames and sample results, and changes nothing.")
                        .forReaders(),
                PlanProgram.class,
                Outlined.class,
                (program, call) -> examine(
                        program,
                        (session, evolution) -> new Outlined(List.of(), Outline.of(evolution)),
                        errors -> new Outlined(errors, null)));
        api.answer(
                Route.post("/evolution/preview", "Tries a plan on the whole store, and changes nothing.")
                        .forReaders(),
                PlanProgram.class,
                Previewed.class,
                (program, call) ->
                        examine(program, EvolutionRoutes::preview, errors -> new Previewed(errors, null, List.of())));
    }

    private static Declared[] declared(Session session) {
        List<Declared> found = new ArrayList<>();
        for (StorePath.Bound bound : StorePath.under(session.root())) {
            if (bound.cell().role() == Cell.Role.TYPE && bound.cell().get() instanceof Type type) {
                Type shape = Types.resolve(type);
                if (shape instanceof Type.Struct || shape instanceof Type.Variant) {
                    String steps =
                            bound.path().names().stream().map(Parts::encode).collect(Collectors.joining("/"));
                    found.add(new Declared("root/" + steps, bound.path().toString(), TypeText.structure(type)));
                }
            }
        }
        return found.toArray(Declared[]::new);
    }

    private Start start(String ref, Call call) {
        List<Version> versions = new ArrayList<>();
        Start start = refs.look(ref, null, (session, subject) -> {
            Type type = evolvable(subject);
            String name = Spelling.identifier(type instanceof Type.Named named ? named.name() : "Evolved");
            PortableTypes types = new PortableTypes(session, call);
            boolean variant = Types.resolve(type) instanceof Type.Variant;
            return new Start(name, variant, types.reference(type), types.declaration(name, type), versions);
        });
        addVersions(ref, versions);
        return start;
    }

    /** The type that a value is or has; or that of its elements, and so on. */
    private static Type evolvable(Subject subject) {
        Content content = subject.content();
        Type type = content.value() instanceof Type denoted ? denoted : content.type();
        while (true) {
            Type shape = Types.resolve(type);
            if (shape instanceof Type.Struct || shape instanceof Type.Variant) {
                return type;
            } else if (shape instanceof Type.Generic) {
                throw new Refusal(422, "a type with parameters has no values of its own; start from a value of it");
            } else if (!(shape instanceof Type.Optional
                    || shape instanceof Type.ListOf
                    || shape instanceof Type.MapOf)) {
                throw new Refusal(422, "only a struct or a variant type can be evolved, not " + TypeText.show(type));
            }
            List<Type> parts = Types.parts(shape);
            type = parts.get(parts.size() - 1);
        }
    }

    /** A type changes only where an epoch begins, so only those revisions are looked at. */
    private void addVersions(String ref, List<Version> versions) {
        History history = runner.store().history();
        Revision later = runner.store().head();
        String structure = structureAt(ref, later);
        for (int step = 0; step < MOST_VERSIONS && structure != null; step++) {
            List<Revision> earlier = history.log(later.epoch(), 1);
            String before = earlier.isEmpty() ? null : structureAt(ref, earlier.get(0));
            if (before != null && !before.equals(structure)) {
                Revision replacing = history.log(later.epoch() + 1, 1).get(0);
                versions.add(new Version(
                        Long.toString(later.epoch()), replacing.time().toString(), before));
            }
            structure = before;
            later = earlier.isEmpty() ? later : earlier.get(0);
        }
    }

    private @Nullable String structureAt(String ref, Revision revision) {
        try {
            return refs.look(
                    ref,
                    Long.toString(revision.number()),
                    (session, subject) -> TypeText.structure(evolvable(subject)));
        } catch (Unseen | Missing | Refusal absentThen) {
            return null;
        }
    }

    private <T> T examine(
            PlanProgram program, BiFunction<Session, Evolution, T> work, Function<List<Mistake>, T> failed) {
        List<T> answers = new ArrayList<>();
        Outcome outcome = runner.run(Request.of(program.source()).readOnly().dry(), new Observer() {
            @Override
            public void concluded(Session session, @Nullable Any result, @Nullable String kept) {
                if (result != null && Types.equivalent(result.type(), Plan.TYPE)) {
                    answers.add(work.apply(session, new Evolution(session.run(), new Plan((Struct) result.value()))));
                }
            }
        });
        if (outcome.ok() && answers.isEmpty()) {
            throw new Refusal(422, "the program's value must be a plan, so end it with the plan's name");
        }
        return outcome.ok() ? answers.get(0) : failed.apply(outcome.errors());
    }

    private static Previewed preview(Session session, Evolution evolution) {
        Preview preview = Preview.of(evolution);
        List<String> links = preview.forecast().code().stream()
                .map(change -> change.kind() == CodeChange.Kind.PROCEDURE ? link(session, change) : "")
                .toList();
        return new Previewed(List.of(), preview, links);
    }

    /** By its path if that leads to it, which another store may have too; otherwise by its id. */
    private static String link(Session session, CodeChange procedure) {
        for (String text : List.of("@" + procedure.path(), "@(" + procedure.path() + ")")) {
            List<Source.Placed> links = session.link(text).links();
            Object target = links.size() == 1 && links.get(0).end() == text.length()
                    ? links.get(0).link().target()
                    : null;
            if ((target instanceof Cell cell ? cell.get() : target) instanceof Closure closure
                    && Long.toString(session.view().idOf(closure)).equals(procedure.id())) {
                return text;
            }
        }
        return "@#" + procedure.id();
    }
}
