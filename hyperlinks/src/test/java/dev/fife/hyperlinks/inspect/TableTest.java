package dev.fife.hyperlinks.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Console;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TableTest {
    private static final Type ROW = new Type.Struct(Fields.of(
            new Field("name", Type.STRING),
            new Field("mass (g)", new Type.Optional(Type.INT)),
            new Field("seen", Type.DATE)));

    private final Run run = new Run(null, new Env(), Console.SILENT);
    private final Table table = new Table(Subject.anchor(
            "birds",
            "birds",
            new Type.ListOf(ROW),
            ListValue.of(
                    ROW,
                    List.of(
                            bird("Wren", 9L, 3),
                            bird("Rook, young", None.NONE, 1),
                            bird("Swan", 9007199254740993L, 2),
                            bird("Tit", 9L, 12)))));

    private static Struct bird(String name, Object mass, int month) {
        return Layout.of(ROW).construct(name, mass, LocalDate.of(2026, month, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WREN                           | [0]
            mass (g) = 9                   | [0, 3]
            mass (g) != 9                  | [1, 2]
            mass (g) < 100                 | [0, 3]
            mass (g) > 9007199254740992    | [2]
            mass (g) = none                | [1]
            seen >= 2026-03-01, name ~ t   | [3]
            name = "rook, young"           | [1]
            colour = red                   | []
            """)
    void aFilterKeepsTheRowsThatPassEveryClause(String filter, String rows) {
        assertThat(Arrays.toString(table.arrange(filter, null, false, run))).isEqualTo(rows);
    }

    @Test
    void aSortIsStableAndPutsMissingValuesLastInBothDirections() {
        assertThat(table.arrange("", 1, false, run)).containsExactly(0, 3, 2, 1);
        assertThat(table.arrange("", 1, true, run)).containsExactly(2, 0, 3, 1);
    }

    @Test
    void aStopEndsASort() {
        run.stop(new Halt("stopped"));
        assertThatThrownBy(() -> table.arrange("", 0, false, run)).isInstanceOf(Halt.class);
    }

    @Test
    void eachCellHasARefOfItsOwn() {
        assertThat(table.row(1).cells())
                .containsExactly(
                        new Table.Cell("birds/1/name", "string", "Rook, young"),
                        new Table.Cell("birds/1/mass%20%28g%29", "none", "none"),
                        new Table.Cell("birds/1/seen", "date", "2026-01-01"));
    }
}
