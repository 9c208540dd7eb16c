package dev.fife.generators.exchange;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.List;

/**
 * One thing that a file holds.
 *
 * @param name empty if the file holds nothing else
 * @param type a list type if the part is read row by row
 * @param newColumns what the file has and the expected type lacks, each as the optional field that would hold it
 */
record Part(String name, Type type, long rows, List<Field> newColumns) {
    /** The type of a row, or of the whole if it is no list. */
    Type item() {
        return Types.resolve(type) instanceof Type.ListOf list ? list.element() : type;
    }

    boolean isList() {
        return Types.resolve(type) instanceof Type.ListOf;
    }
}
