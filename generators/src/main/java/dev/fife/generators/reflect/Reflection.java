package dev.fife.generators.reflect;

import dev.fife.vm.library.Library;

/** The library's reflective part. */
public final class Reflection {
    private Reflection() {}

    public static void addTo(Library library) {
        library.type("Field", TypeQuestions.FIELD)
                .natives(TypeQuestions.class)
                .natives(TypeBuilders.class)
                .natives(Sources.class)
                .natives(Regeneration.class);
    }
}
