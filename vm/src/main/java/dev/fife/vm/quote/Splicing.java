package dev.fife.vm.quote;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;

/** Fills the holes of a program that are outside any quote. */
public final class Splicing {
    private final Run run;
    private final Origin.Quotation program;
    private final List<Gap> gaps;
    private final Filling filling;
    private int next;

    public Splicing(Run run, Source source, Definition.Place place, List<Expr.Site> holes) {
        this.run = run;
        this.program = new Origin.Quotation(place, source.text(), true, null);
        this.gaps = Gap.find(source.text(), source.linkSpans(), holes, 0);
        this.filling = new Filling(run, program, Template.outside(source.links(), gaps));
    }

    /** Fills the next hole. Raises a fault if the content cannot stand there. */
    public void fill(Any content) {
        run.poll();
        Any laidOut = content.value() instanceof Source code && !code.origins().isEmpty()
                ? Any.of(content.type(), Indentation.apply(code))
                : content;
        filling.fill(gaps.get(next++), laidOut);
    }

    public Source finish() {
        return Typesetting.shortenNames(filling.finish(Source.Form.CODE));
    }

    /** The program's own pieces and holes among the origins of the finished source, in order. */
    public List<Origin> ownOrigins(Source finished) {
        return finished.origins().all().stream()
                .filter(origin -> origin.quote().equals(program))
                .toList();
    }
}
