package dev.fife.vm.library;

import dev.fife.vm.value.Fault;

/** The part of the library that needs nothing but the machine. */
public final class Core {
    private Core() {}

    public static void addTo(Library library) {
        library.type("Fault", Fault.TYPE)
                .type("Chart", Charts.TYPE)
                .natives(Basics.class)
                .natives(Numbers.class)
                .natives(Strings.class)
                .natives(Conversions.class)
                .natives(Patterns.class)
                .natives(Lists.class)
                .natives(Searches.class)
                .natives(Transforms.class)
                .natives(Sorting.class)
                .natives(Totals.class)
                .natives(Maps.class)
                .natives(Dates.class)
                .natives(Environments.class)
                .natives(Charts.class);
    }
}
