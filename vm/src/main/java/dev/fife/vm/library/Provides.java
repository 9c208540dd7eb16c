package dev.fife.vm.library;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers a public static method to Fife programs.
 *
 * <p>The method may first take the {@code Run}, and then a {@code Type[]} of the signature's type arguments. The other
 * parameters are the signature's: {@code long}, {@code double} and {@code boolean} for {@code int}, {@code real} and
 * {@code bool}, {@code Object} for a type parameter or an optional, and otherwise the value's class. It returns
 * {@code void} if the signature has no result.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Provides {
    /**
     * A declaration without its keyword and body: {@code abs[T: Number](x: T) -> T}. A method starts with a dot, and
     * its first parameter is the receiver: {@code .size[T](list: [T]) -> int}. One name may be given again for another
     * receiver or number of parameters; as a value, a name means the one with the most parameters.
     */
    String value();

    /** A sentence for the editor and the library reference. Empty marks a faster twin for particular types. */
    String doc() default "";
}
