package dev.fife.backend.run;

import dev.fife.generators.evolve.Plans;
import dev.fife.generators.reflect.Reflection;
import dev.fife.generators.standard.StandardGenerators;
import dev.fife.hyperlinks.octopus.Octopuses;
import dev.fife.vm.library.Core;
import dev.fife.vm.library.Library;

/** Gathers what each module offers to programs. */
public final class Libraries {
    private Libraries() {}

    public static Library standard() {
        Library library = new Library();
        Core.addTo(library);
        Reflection.addTo(library);
        StandardGenerators.addTo(library);
        Octopuses.addTo(library);
        Plans.addTo(library);
        return library;
    }
}
