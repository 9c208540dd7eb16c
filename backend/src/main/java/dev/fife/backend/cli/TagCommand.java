package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.History;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "tag", description = "Name a revision, which is then kept for good. With no name, list the tags.")
final class TagCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Any one line that is not just a number.")
    @Nullable
    String name;

    @Option(names = "--at", paramLabel = "REV|TAG", description = "The revision to name; the default is the newest.")
    @Nullable
    String at;

    @Option(names = "--delete", description = "Remove the tag.")
    boolean delete;

    @Spec
    CommandSpec spec;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        if (name == null ? delete || at != null : delete && at != null) {
            throw new ParameterException(spec.commandLine(), "give a NAME, with either --at or --delete");
        }
        try (Runner runner = store.open()) {
            History history = runner.store().history().whileWaiting(terminal.patience());
            if (name == null) {
                history.tags().forEach((tag, revision) -> terminal.out().println(revision + "  " + tag));
            } else if (delete) {
                history.untag(name);
                terminal.err().println("Removed the tag " + name + ".");
            } else {
                long revision = at == null ? history.tag(name) : history.resolve(at);
                if (at != null) {
                    history.tag(name, revision);
                }
                terminal.err().println("Tagged revision " + revision + " as " + name + ".");
            }
            return Main.DONE;
        }
    }
}
