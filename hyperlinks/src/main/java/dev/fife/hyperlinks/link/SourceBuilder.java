package dev.fife.hyperlinks.link;

import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Puts a source together from text and links. */
public final class SourceBuilder {
    private final StringBuilder text = new StringBuilder();
    private final List<Source.Placed> links = new ArrayList<>();

    /** The same source with other text where its links stand. */
    public static Source respell(Source source, Function<Source.Placed, String> spelling) {
        SourceBuilder out = new SourceBuilder();
        int from = 0;
        for (Source.Placed placed : source.links()) {
            out.text(source.text().substring(from, placed.start())).link(placed.link(), spelling.apply(placed));
            from = placed.end();
        }
        return out.text(source.text().substring(from)).build(source.form());
    }

    /** How a link reads where no editor draws it. */
    public static String spelling(Link link) {
        return "@" + (link.form() == Link.Form.BROKEN ? "?" : link.label().replaceAll("\\p{Cc}", " "));
    }

    public SourceBuilder text(String code) {
        text.append(code);
        return this;
    }

    public SourceBuilder link(Link link) {
        return link(link, spelling(link));
    }

    private SourceBuilder link(Link link, String spelling) {
        links.add(new Source.Placed(text.length(), text.length() + spelling.length(), link));
        return text(spelling);
    }

    public SourceBuilder source(Source source) {
        int shift = text.length();
        for (Source.Placed placed : source.links()) {
            links.add(new Source.Placed(placed.start() + shift, placed.end() + shift, placed.link()));
        }
        return text(source.text());
    }

    public Source build() {
        return build(Source.Form.CODE);
    }

    private Source build(Source.Form form) {
        return new Source(text.toString(), List.copyOf(links), form);
    }
}
