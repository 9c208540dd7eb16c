package dev.fife.vm.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.types.Type;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class DisplayTest {
    @Test
    void everyRealReadsBackAsItself() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double real = i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextInt(1_000_000) / 100.0;
            assertThat(Double.valueOf(Display.real(real))).isEqualTo(Double.valueOf(real));
        }
    }

    @Test
    void aBriefTextIsQuotedAndCutBetweenCodePoints() {
        assertThat(Display.brief(Type.STRING, "ab", 4)).isEqualTo("\"ab\"");
        assertThat(Display.brief(Type.STRING, "a🐧bc", 3)).isEqualTo("\"a…");
    }

    @Test
    void aBriefTextOfAHugeValueEnds() {
        Any tower = Any.of(Type.INT, 1L);
        for (int i = 0; i < 100; i++) {
            tower = Any.of(new Type.Tuple(List.of(Type.ANY, Type.ANY)), Tuple.of(tower, tower));
        }
        assertThat(Display.brief(Type.ANY, tower, 105)).isEqualTo("(".repeat(100) + "1, 1)…");
    }
}
