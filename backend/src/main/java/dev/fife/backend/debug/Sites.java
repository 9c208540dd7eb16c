package dev.fife.backend.debug;

import dev.fife.backend.run.Request;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.link.Legible;
import dev.fife.vm.code.Code;
import dev.fife.vm.interpret.Activation;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Relates running code to the lines of the program that is being watched. */
final class Sites {
    private final Definition.Place start;
    private final List<String> lines;
    private final Map<Code, @Nullable Site[]> known = new WeakHashMap<>();

    Sites(Request request, Run run) {
        start = request.place();
        Source linked = run.service(Session.class).link(request.text());
        lines = List.of(Legible.of(linked).source().text().split("\n", -1));
    }

    /** The site of the instruction that a call is at. It is the same object each time. */
    Site of(Activation call) {
        Code code = call.code();
        @Nullable
        Site[] sites = known.computeIfAbsent(
                code, unseen -> new Site[code.instructions().size()]);
        Site site = sites[call.instruction()];
        if (site == null) {
            site = find(code.definition(), call.offset());
            sites[call.instruction()] = site;
        }
        return site;
    }

    private Site find(Definition definition, int offset) {
        Line line = Line.at(definition.place(), definition.text(), offset);
        List<Origin> origins = definition.origins().at(offset);
        if (origins.isEmpty()) {
            return new Site(line, inProgram(line), false);
        }
        Origin origin = origins.get(origins.size() - 1);
        Origin.Quotation quote = origin.quote();
        boolean isOwn = quote.program() && !origin.hole();
        return new Site(line, inProgram(Line.at(quote.place(), quote.text(), origin.from())), !isOwn);
    }

    private @Nullable Integer inProgram(Line line) {
        int index = line.number() - start.line();
        boolean found = index >= 0
                && index < lines.size()
                && new Line(start.file(), line.number(), lines.get(index)).includes(line);
        return found ? line.number() : null;
    }
}
