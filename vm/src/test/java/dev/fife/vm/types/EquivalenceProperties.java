package dev.fife.vm.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** Equivalence of random, mutually recursive types. */
@PropertyDefaults(tries = 300)
final class EquivalenceProperties {
    private static final List<Type> LEAVES = List.of(Type.INT, Type.REAL, Type.STRING, Type.ANY);

    @Property(seed = "1")
    void aTypeIsEquivalentToItsUnrolledReorderedAndRenamedCopy(@ForAll long seed) {
        Random random = new Random(seed);
        Type type = recursiveType(random);
        Type copy = new Disguise(random, null).of(type);
        Type copyOfCopy = new Disguise(random, null).of(copy);

        assertThat(Types.equivalent(type, copy)).isTrue();
        assertThat(Types.equivalent(copyOfCopy, type)).isTrue();
        assertThat(Types.hash(copy)).isEqualTo(Types.hash(type));
    }

    @Property(seed = "2")
    void oneChangedLeafAnywhereEndsEquivalence(@ForAll long seed) {
        Random random = new Random(seed);
        Type type = recursiveType(random);
        Type changed = new Disguise(random, Type.DATE).of(type);

        boolean hasChange = Types.mentions(changed, node -> node == Type.DATE);
        assertThat(Types.equivalent(type, changed)).isEqualTo(!hasChange);
        assertThat(Types.equivalent(changed, type)).isEqualTo(!hasChange);
        assertThat(Types.difference(type, changed) != null).isEqualTo(hasChange);
    }

    @Property(seed = "3")
    void substitutionKeepsEquivalence(@ForAll long seed) {
        Random random = new Random(seed);
        Type type = recursiveType(random);
        Type.Variable variable = new Type.Variable("T");
        Type open = Types.replace(type, node -> node == Type.INT ? variable : null);
        Type closed = Types.substitute(new Disguise(random, null).of(open), List.of(variable), List.of(Type.INT));

        assertThat(Types.equivalent(type, closed)).isTrue();
    }

    private static Type recursiveType(Random random) {
        List<Type.Named> names = IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(i -> new Type.Named("N" + i, List.of()))
                .toList();
        names.forEach(name -> name.define(withFields(random, names, 3)));
        return names.get(0);
    }

    private static Type withFields(Random random, List<Type.Named> names, int depth) {
        Fields fields = new Fields(IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> new Field("f" + i, part(random, names, depth - 1)))
                .toList());
        return random.nextBoolean() ? new Type.Struct(fields) : new Type.Variant(fields);
    }

    private static Type part(Random random, List<Type.Named> names, int depth) {
        Supplier<Type> inner = () -> part(random, names, depth - 1);
        return switch (random.nextInt(depth <= 0 ? 2 : 8)) {
            case 0 -> LEAVES.get(random.nextInt(LEAVES.size()));
            case 1 -> names.get(random.nextInt(names.size()));
            case 2 -> new Type.Optional(inner.get());
            case 3 -> new Type.ListOf(inner.get());
            case 4 -> new Type.MapOf(Type.STRING, inner.get());
            case 5 -> new Type.Tuple(List.of(inner.get(), inner.get()));
            case 6 -> new Type.Proc(List.of(inner.get()), inner.get());
            default -> withFields(random, names, depth);
        };
    }

    /** Copies a type with other names and field orders, unrolling here and there, and perhaps changing one leaf. */
    private static final class Disguise {
        private final Random random;
        private final Map<Type, Type> knots = new IdentityHashMap<>();
        private int unrollings = 5;
        private Type intruder;

        Disguise(Random random, Type intruder) {
            this.random = random;
            this.intruder = intruder;
        }

        Type of(Type type) {
            if (type instanceof Type.Named named) {
                return random.nextBoolean() && unrollings-- > 0 ? of(named.body()) : knot(named);
            } else if (type instanceof Type.Optional optional) {
                return new Type.Optional(of(optional.content()));
            } else if (type instanceof Type.ListOf list) {
                return new Type.ListOf(of(list.element()));
            } else if (type instanceof Type.MapOf map) {
                return new Type.MapOf(of(map.key()), of(map.value()));
            } else if (type instanceof Type.Tuple tuple) {
                return new Type.Tuple(tuple.parts().stream().map(this::of).toList());
            } else if (type instanceof Type.Proc proc) {
                return new Type.Proc(proc.params().stream().map(this::of).toList(), of(proc.result()));
            } else if (type instanceof Type.Struct struct) {
                return new Type.Struct(shuffled(struct.fields()));
            } else if (type instanceof Type.Variant variant) {
                return new Type.Variant(shuffled(variant.branches()));
            }
            Type leaf = intruder != null && random.nextInt(8) == 0 ? intruder : type;
            intruder = leaf == type ? intruder : null;
            return leaf;
        }

        private Type knot(Type.Named named) {
            if (!knots.containsKey(named)) {
                Type.Named copy = new Type.Named("Copy" + knots.size(), List.of());
                knots.put(named, copy);
                copy.define(of(named.body()));
            }
            return knots.get(named);
        }

        private Fields shuffled(Fields fields) {
            List<Field> declared = new ArrayList<>(fields.map(this::of).declared());
            Collections.shuffle(declared, random);
            return new Fields(declared);
        }
    }
}
