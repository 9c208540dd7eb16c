package dev.fife.hyperlinks.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.List;

/** The numbers by which the format names things. Each is a position here, so lists only ever grow at their ends. */
public final class Tags {
    static final List<Source.Form> SOURCES = List.of(Source.Form.CODE, Source.Form.ARGUMENT, Source.Form.ARM);
    static final List<Link.Form> LINKS =
            List.of(Link.Form.VALUE, Link.Form.LOCATION, Link.Form.GENERATOR, Link.Form.TYPE, Link.Form.BROKEN);

    static final int CELL = 0;
    static final int FIELD = 1;
    static final int ELEMENT = 2;

    public static final List<Cell.Role> ROLES =
            List.of(Cell.Role.VARIABLE, Cell.Role.CONSTANT, Cell.Role.PROCEDURE, Cell.Role.GENERATOR, Cell.Role.TYPE);

    private Tags() {}

    public static <T> T read(ByteReader in, List<T> choices) {
        return choices.get(in.below(choices.size()));
    }
}
