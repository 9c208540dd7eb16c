package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.UUID;

/**
 * A value of an abstract type.
 *
 * @param identity tells its witness type from every other, in every store
 * @param representation what the witness stands for
 * @param fields a struct of the abstract type's fields, with the representation for the witness
 */
public record Packed(String identity, Type representation, Struct fields) {
    public static Packed of(Type representation, Struct fields) {
        return new Packed(UUID.randomUUID().toString(), representation, fields);
    }

    public Type witness(String name) {
        return new Type.Opaque(name, identity, representation);
    }
}
