package dev.fife.vm.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fife.vm.code.Disassembler;
import dev.fife.vm.interpret.Interpreted;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The corners of lowering and translation, on both engines. */
final class EnginesTest {
    @ParameterizedTest
    @EnumSource
    void anOperandKeepsItsValueWhenALaterOneAssignsTheVariable(Engine engine) {
        assertThat(engine.show("var x = 1; (x + (if true { x = 10; x } else { 0 }), x)"))
                .isEqualTo("(11, 10)");
    }

    @ParameterizedTest
    @EnumSource
    void everyWayOutOfATryRunsItsCleanupsFromTheInside(Engine engine) {
        assertThat(engine.show("""
                let log: [string] = []
                proc leave(way: int) -> real {
                  for pass in 0..<2 {
                    try {
                      try {
                        if way == 0 { return 1.5 }
                        if way == 1 { break }
                        if way == 2 { continue }
                        if way == 3 { raise "up" }
                      } finally { log.add("a") }
                    } catch e { log.add("!") } finally { log.add("b") }
                    return 2.5
                  }
                  3.5
                }
                (0..4).map(way => { let result = leave(way); "${result} ${log.join("")}" }).last()
                """)).isEqualTo("2.5 abababab" + "a!b" + "ab");
    }

    @ParameterizedTest
    @EnumSource
    void aCleanupDoesNotChangeWhatIsBeingReturned(Engine engine) {
        assertThat(engine.show("proc f() -> int { var x = 1; try { return x } finally { x = 2 } }; f()"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource
    void aNaNFailsEveryComparisonAsAValueAndAsACondition(Engine engine) {
        assertThat(engine.show("""
                let n = 0.0 / 0.0
                [n < 1.0, n <= 1.0, n > 1.0, n >= 1.0, n == n, !(n != n), n < 1.0 || n > 1.0, !(n >= 1.0) && n <= 1.0]
                  .any(holds => holds)
                """)).isEqualTo("false");
    }

    @ParameterizedTest
    @EnumSource
    void polymorphicCodeSharesUnboxedFieldsElementsAndProcedures(Engine engine) {
        assertThat(engine.show("""
                type Box[T] = struct { content: T, count: int }
                proc box[T](x: T) -> Box[T] { Box(content: x, count: 0) }
                proc change[T](b: Box[T], xs: [T], f: proc(T) -> T) { b.content = f(b.content); xs[0] = b.content }
                proc constant[T](x: T) -> proc(T, T, T, T) -> T { (a, b, c, d) => x }
                let (i, r, ints, reals) = (box(1), box(0.5), [0], [0.0])
                change(i, ints, n => n + 1)
                change(r, reals, n => n * 3.0)
                (i.content + ints[0], r.content + reals[0], constant(true)(false, false, false, false))
                """)).isEqualTo("(4, 3.0, true)");
    }

    @ParameterizedTest
    @EnumSource
    void oneBoundedAccessServesStructsThatKeepTheFieldInDifferentSlots(Engine engine) {
        assertThat(engine.show("""
                type Legged = struct { legs: int }
                proc grow[T: Legged](x: T) -> int { x.legs += 1; x.legs }
                [1, 2].map(n => grow(struct { arms: "two", legs: n }) + grow(struct { legs: 10 * n, tail: true }))
                """)).isEqualTo("[13, 24]");
    }

    @ParameterizedTest
    @EnumSource
    void aProcedureOrStructMayHaveHundredsOfParts(Engine engine) {
        for (int count : new int[] {20, 100, 300}) {
            String declared = repeat(count, "p%d: int", ", ");
            assertThat(engine.value("proc f(" + declared + ") -> int { p0 + p" + (count - 1) + " }\n"
                            + "let s = struct { " + repeat(count, "p%d: %<d", ", ") + " }\n"
                            + "f(" + repeat(count, "s.p%d", ", ") + ")"))
                    .isEqualTo(count - 1L);
        }
    }

    @Test
    void aProcedureTooLargeForAJvmMethodIsInterpretedAndCallsTranslatedCode() {
        Closure large = (Closure) Engine.TRANSLATOR.value("proc next(n: int) -> int { n + 1 }\n"
                + "proc large(n: int) -> int { var sum = n\n" + repeat(4000, "sum = next(sum)", "\n") + "\nsum }\n"
                + "assert(large(1) == 4001, \"called from translated code\"); large");
        Run run = Engine.TRANSLATOR.newRun();
        assertThat(large.entry(run)).isInstanceOf(Interpreted.class);
        assertThat(((Closure) large.slot(0)).entry(run)).isNotInstanceOf(Interpreted.class);
    }

    @ParameterizedTest
    @EnumSource
    void aTraceHasTheLineOfEachCallEvenAfterHandlersThatLetTheFaultPass(Engine engine) {
        Raised raised = catchThrowableOfType(Raised.class, () -> engine.value("""
                proc inner(n: int) -> int {
                  try {
                    1 div n
                  } catch e: string { 0 } finally {
                    str(n)
                  }
                }
                proc outer() -> [int] {
                  [0].map(inner)
                }
                outer()
                """));
        assertThat(raised.trace())
                .filteredOn(frame -> frame.definition().place().file().equals("test"))
                .extracting(frame ->
                        frame.definition().name() + ":" + frame.definition().lineAt(frame.offset()))
                .containsExactly("inner:3", "outer:9", ":11");
    }

    @ParameterizedTest
    @EnumSource
    void recursionGoesDeepAndEndlessRecursionIsAFaultEvenThroughTheLibrary(Engine engine) {
        assertThat(engine.show("""
                proc depth(n: int) -> int { if n == 0 { 0 } else { 1 + depth(n - 1) } }
                proc endless(n: int) -> int { [n].map(endless)[0] }
                (try { str(endless(0)) } catch f: Fault { f.kind }, depth(100_000))
                """)).isEqualTo("(\"TooDeep\", 100000)");
    }

    @Test
    void aRewiredSlotIsSeenByCodeThatIsAlreadyHot() {
        Closure sum = (Closure) Engine.TRANSLATOR.value(
                "let step = 1; proc(n: int) -> int { var total = 0; for i in 0..<n { total += step }; total }");
        Run run = Engine.TRANSLATOR.newRun();
        for (int i = 0; i < 20_000; i++) {
            sum.call1(run, 100L);
        }
        sum.rewire(0, 3L);
        assertThat(sum.call1(run, 100L)).isEqualTo(300L);
    }

    @Test
    void aListingShowsEachInstructionOfAProcedure() {
        Closure twice =
                (Closure) Engine.TRANSLATOR.value("let factor = 2; proc twice(n: int) -> int { factor * n }; twice");
        assertThat(Disassembler.of(((Interpreted) twice.definition().compiled).code()))
                .isEqualTo("""
                proc twice(i0) -> int
                    0  step line 1
                    1  o2 = get_slot 0 (factor)
                    2  i3 = move o2
                    3  i4 = multiply_int i3, i0
                    4  i1 = move i4
                    5  return i1
                """);
    }

    private static String repeat(int count, String format, String separator) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }
}
