package dev.fife.vm.interpret;

import dev.fife.vm.code.Code;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Entry;
import dev.fife.vm.value.Run;

/** Machine code that the interpreter runs. */
public class Interpreted extends Entry {
    private final Code code;

    public Interpreted(Code code) {
        this.code = code;
    }

    public final Code code() {
        return code;
    }

    @Override
    public final Object call(Run run, Closure self, Object[] arguments) {
        return new Activation(run, code, self, arguments).run();
    }
}
