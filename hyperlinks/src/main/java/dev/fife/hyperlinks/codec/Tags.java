package dev.fife.hyperlinks.codec;

import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.List;

/** The numbers by which the format names things. Each is a position here, so lists only ever grow at their ends. */
public final class Tags {
    static final int SEEN = 0;
    static final int BASIC = 1;
    static final int OPTIONAL = 2;
    static final int TUPLE = 3;
    static final int LIST = 4;
    static final int MAP = 5;
    static final int STRUCT = 6;
    static final int VARIANT = 7;
    static final int PROC = 8;
    static final int ABSTRACT = 9;
    static final int OPAQUE = 10;
    static final int GENERIC = 11;
    static final int VARIABLE = 12;
    static final int NAMED = 13;

    static final List<Type> BASICS = List.of(
            Type.INT,
            Type.REAL,
            Type.BOOL,
            Type.STRING,
            Type.DATE,
            Type.DATETIME,
            Type.ANY,
            Type.ENV,
            Type.TYPE,
            Type.SOURCE,
            Type.NAME,
            Type.UNIT,
            Type.NEVER);
    static final List<Bound> BOUNDS = List.of(Bound.Basic.NONE, Bound.Basic.NUMBER, Bound.Basic.ORDERED);
    static final List<Source.Form> SOURCES = List.of(Source.Form.CODE, Source.Form.ARGUMENT, Source.Form.ARM);
    static final List<Link.Form> LINKS =
            List.of(Link.Form.VALUE, Link.Form.LOCATION, Link.Form.GENERATOR, Link.Form.TYPE, Link.Form.BROKEN);

    static final int CELL = 0;
    static final int FIELD = 1;
    static final int ELEMENT = 2;

    public static final List<Cell.Role> ROLES =
            List.of(Cell.Role.VARIABLE, Cell.Role.CONSTANT, Cell.Role.PROCEDURE, Cell.Role.GENERATOR, Cell.Role.TYPE);

    private Tags() {}
}
