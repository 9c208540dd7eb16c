package dev.fife.vm.check;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the library methods that a type has. */
final class Methods {
    private Methods() {}

    /** The forms of a method that take this receiver; a receiver that breaks only a bound still finds its form. */
    static List<Prelude.Signature> of(Prelude prelude, Type receiver, String name) {
        List<Prelude.Signature> forms = prelude.methods(name).stream()
                .filter(form -> !Prelude.isTwin(form))
                .toList();
        List<Prelude.Signature> exact =
                forms.stream().filter(form -> takes(form, receiver, true)).toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        Type resolved = Types.resolve(receiver);
        Type widened = resolved == Type.INT || Hints.isNumberVariable(resolved) ? Type.REAL : receiver;
        return forms.stream().filter(form -> takes(form, widened, false)).toList();
    }

    static List<String> namesFor(Prelude prelude, Type receiver) {
        return prelude.methodNames().stream()
                .filter(name -> !of(prelude, receiver, name).isEmpty())
                .toList();
    }

    static boolean takes(Prelude.Signature form, Type receiver, boolean withinBounds) {
        List<Type.Variable> variables = form.type().variables();
        Type declared = form.type().params().get(0);
        if (!(declared instanceof Type.Variable)
                && Types.resolve(declared).getClass() != Types.resolve(receiver).getClass()) {
            return false;
        }
        Inference inference = new Inference(variables, true);
        inference.learn(declared, receiver, true);
        List<Type> solution = inference.solution();
        return Types.compatible(Hints.loosen(inference.guess(declared)), Hints.loosen(receiver))
                && (!withinBounds
                        || IntStream.range(0, variables.size())
                                .allMatch(i -> Bounds.lack(variables, solution, i) == null));
    }
}
