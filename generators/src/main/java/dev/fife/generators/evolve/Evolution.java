package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.compile.Traces;
import dev.fife.vm.heap.Census;
import dev.fife.vm.heap.View;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A plan against the store as a run sees it. */
public final class Evolution {
    private static final int MOST_LISTED = 50;
    private static final int MOST_CODE = 120;

    final Mappings mappings;
    private final Plan plan;
    private final View view;
    private final Reviser reviser;

    /** One for each step; none while the plan has problems of its own. */
    final List<Converter> converters;

    public Evolution(Run run, Plan plan) {
        this.plan = plan;
        this.view = run.service(View.class);
        this.mappings = new Mappings(plan.steps(), run);
        this.reviser = new Reviser(mappings, plan.replacements());
        this.converters = mappings.problems().isEmpty()
                ? mappings.all.stream()
                        .map(mapping -> new Converter(mapping, run))
                        .toList()
                : List.of();
    }

    /** The converter; for several types, a tuple of them. */
    public Source source() {
        refuse(mappings.problems());
        SourceBuilder out = new SourceBuilder();
        for (int i = 0; i < converters.size(); i++) {
            out.text(converters.size() == 1 ? "" : i == 0 ? "(" : ",\n")
                    .source(converters.get(i).source());
        }
        return out.text(converters.size() == 1 ? "" : ")").build();
    }

    public Forecast preview() {
        return survey(converters.isEmpty() ? Pass.Mode.COUNT : Pass.Mode.TRY);
    }

    List<CodeChange.Line> mistakesInReplacements() {
        return plan.replacements().keySet().stream()
                .flatMap(closure -> reviser.revise(closure).problems().stream())
                .toList();
    }

    private Forecast survey(Pass.Mode mode) {
        Pass pass = new Pass(mappings, converters, reviser, mode);
        Trial.run(mappings, () -> {
            view.survey(pass);
            return pass;
        });
        return report(pass);
    }

    /** Rewrites the store and its drafts, for the run's commit; or raises {@code Evolution} with the problems. */
    void apply() {
        if (converters.isEmpty()) {
            refuse(mappings.problems());
        }
        Pass pass = new Pass(mappings, converters, reviser, Pass.Mode.APPLY);
        List<DraftChange> drafts = DraftChange.all(mappings);
        Runnable unspend = plan.spend();
        try {
            view.migrate(pass);
        } catch (Pass.Obstacle obstacle) {
            unspend.run();
            // The pass has stopped at the first problem, and the user is better served by all of them.
            List<String> problems = new ArrayList<>(survey(Pass.Mode.COUNT).problems());
            List<String> met = report(pass).problems();
            if (problems.isEmpty() || !pass.failures.isEmpty()) {
                problems.addAll(0, met);
            }
            refuse(problems);
        }
        drafts.forEach(draft -> draft.applyTo(view));
    }

    private Forecast report(Pass pass) {
        List<String> problems = new ArrayList<>(mappings.problems());
        Census census = pass.failures.isEmpty() && pass.sightings.isEmpty() ? null : view.census();
        List<CodeChange> code = new ArrayList<>();
        if (census != null) {
            pass.failures.forEach(failure -> problems.add(describe(failure, census)));
            if (pass.failed > Pass.MOST_FAILURES) {
                problems.add((pass.failed - Pass.MOST_FAILURES) + " more values cannot be converted");
            }
            for (Pass.Sighting each : pass.sightings) {
                String path = Objects.requireNonNullElse(census.pathTo(each.id), "");
                code.add(each.change.found(path, each.id, each.copies));
                if (each.change.kind() == CodeChange.Kind.PROCEDURE
                        && !each.change.problems().isEmpty()) {
                    problems.add(describe(each.change, path, each.copies));
                }
            }
        }
        DraftChange.all(mappings).stream()
                .map(DraftChange::change)
                .filter(Objects::nonNull)
                .forEach(code::add);
        return new Forecast(pass.values, pass.procedures, problems, code, pass.mode == Pass.Mode.TRY);
    }

    private static String describe(Pass.Failure failure, Census census) {
        String path = census.pathTo(failure.id(), failure.value());
        return "the value at " + path + " cannot be converted: " + Traces.headline(failure.raised());
    }

    private static String describe(CodeChange procedure, String path, long copies) {
        String name = procedure.path();
        StringBuilder out = new StringBuilder("the procedure ");
        out.append(name.isEmpty() || path.endsWith(name) ? path : name + " at " + path);
        out.append(copies > 1 ? " (and " + (copies - 1) + " more with its code)" : "");
        out.append(procedure.replaced() ? " has a replacement that does not check" : " needs new code from `replace`");
        for (CodeChange.Line line : procedure.problems()) {
            String code = line.code().length() > MOST_CODE ? line.code().substring(0, MOST_CODE) + "…" : line.code();
            out.append("\n    line ").append(line.number()).append(": ").append(line.message());
            out.append("\n      ").append(code);
        }
        return out.toString();
    }

    private static void refuse(List<String> problems) {
        if (problems.size() == 1) {
            throw Fault.EVOLUTION.raise(problems.get(0));
        } else if (!problems.isEmpty()) {
            int more = problems.size() - MOST_LISTED;
            throw Fault.EVOLUTION.raise("the plan has " + problems.size() + " problems:"
                    + problems.stream()
                            .limit(MOST_LISTED)
                            .map(each -> "\n  " + each)
                            .collect(Collectors.joining())
                    + (more > 0 ? "\n  … and " + more + " more" : ""));
        }
    }
}
