package dev.fife.generators.evolve;

import dev.fife.vm.check.Prelude;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Run;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The meaning of a whole plan. */
final class Mappings {
    final Retyping retyping;
    final List<Mapping> all;
    final Prelude prelude;
    final Run run;

    Mappings(List<Step> steps, Run run) {
        this.run = run;
        this.prelude = ((Compiler) run.host()).prelude();
        this.retyping = new Retyping(steps);
        this.all = steps.stream().map(step -> new Mapping(step, retyping, run)).toList();
    }

    /** The mapping that replaces this very type, if there is one. */
    @Nullable
    Mapping of(@Nullable Type type) {
        int step = type == null ? -1 : retyping.stepOf(type);
        return step < 0 ? null : all.get(step);
    }

    List<String> problems() {
        return all.stream().flatMap(mapping -> mapping.problems.stream()).toList();
    }

    Set<String> changedNames() {
        return all.stream().flatMap(mapping -> mapping.changed().stream()).collect(Collectors.toSet());
    }

    /** A link with the type that its field is to have, if it leads to a field that changes; broken if that goes. */
    Link follow(Link link) {
        if (!(link.target() instanceof Location.OfField field)) {
            return link;
        }
        Mapping mapping = of(field.struct().layout.type());
        if (mapping == null) {
            return link;
        }
        String old = field.struct().layout.fields().at(field.slot()).name();
        String name = mapping.successor(old);
        return name == null
                ? Link.broken("it links to the field `" + old + "` of " + mapping.name() + ", which is discarded")
                : new Link(link.form(), link.label(), mapping.written(name), field);
    }
}
