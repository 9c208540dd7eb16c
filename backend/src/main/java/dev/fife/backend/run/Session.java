package dev.fife.backend.run;

import dev.fife.hyperlinks.link.Anchors;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.link.Token;
import dev.fife.hyperlinks.link.Tokens;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.heap.View;
import dev.fife.vm.value.Console;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.Set;

/** One view of the store with a run on it. It and its values belong to one thread, and only while they are lent. */
public final class Session {
    private final View view;
    private final Run run;
    private final Linker linker;

    Session(View view, Compiler compiler, Set<String> environmentMethods, Anchors anchors, Console console) {
        this.view = view;
        this.run = new Run(compiler, view.root(), console);
        this.linker = new Linker(run, view, environmentMethods, anchors);
        run.provide(Session.class, this);
        run.provide(View.class, view);
        run.provide(Linker.class, linker);
    }

    public Run run() {
        return run;
    }

    public Env root() {
        return run.root();
    }

    public View view() {
        return view;
    }

    public long revision() {
        return view.revision();
    }

    public Tokens tokens() {
        return linker.tokens();
    }

    /** Resolves the {@code @} paths and tokens of a text, whose offsets are kept. */
    public Source link(String text) {
        return linker.link(text);
    }

    /** The link that a token stands for, which may be a broken one. */
    public Link resolve(String token) {
        Token parsed = Token.parse(token);
        return parsed == null ? Link.broken("this is not a link") : tokens().resolve(parsed);
    }

    /** The token for a link. A target that is not in the store yet, such as part of a result, is stored first. */
    public String token(Link link) {
        return tokens().storing(link).text();
    }

    /** A source as the editor holds it. */
    public String text(Source source) {
        return tokens().text(source);
    }
}
