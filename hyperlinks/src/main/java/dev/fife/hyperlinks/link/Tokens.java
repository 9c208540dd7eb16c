package dev.fife.hyperlinks.link;

import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns links into tokens and back. A token's target is one of these:
 *
 * <ul>
 *   <li>{@code 12}: an object; for a cell, what its name means
 *   <li>{@code 12.age}, {@code 12[3]}: the location of a field, or of a position in a list
 *   <li>{@code std}, {@code std.sin}: the library, or a part of it
 *   <li>{@code =…}: an {@link InlineValue}
 *   <li>{@code ?…}: nothing, and the reason
 * </ul>
 */
public final class Tokens {
    private static final Pattern STORED = Pattern.compile("(\\d{1,18})(?:\\.(.*)|\\[(\\d{1,18})])?");
    private static final String LIBRARY = "std";

    private final Run run;
    private final View view;
    private final Anchors anchors;
    private final InlineValue inline;
    private @Nullable List<StorePath.Bound> bindings;

    Tokens(Run run, View view, Anchors anchors) {
        this.anchors = anchors;
        this.inline = new InlineValue(run.host(), view);
        this.run = run;
        this.view = view;
    }

    /** The link that a token stands for: a broken one, with the reason, if its target is not here. */
    public Link resolve(Token token) {
        try {
            if (token.target().startsWith("?")) {
                return Link.broken(Token.unescape(token.target().substring(1)));
            } else if (!token.store().equals(view.store().identity())) {
                throw new Unlinked("it was made in another store");
            }
            return asKind(token.kind(), target(token));
        } catch (Unlinked | Malformed nowhere) {
            String how = nowhere instanceof Malformed ? "` is damaged: " : "` is broken: ";
            return Link.broken("the link `" + token.label() + how + nowhere.getMessage());
        }
    }

    /** The token of a link, or null if something would have to be stored first. */
    public @Nullable Token ofStored(Link link) {
        String target = spell(link);
        return target == null ? null : token(link, target);
    }

    /** The token of a link. A target that is not in the store, and too long to spell out, is stored for it. */
    public Token storing(Link link) {
        Token token = ofStored(link);
        if (token != null) {
            return token;
        }
        if (!link.isLocation() && !isObject(link)) {
            return token(link, Long.toString(anchors.store(ObjectLinks.cellFor(link), inline, view)));
        }
        view.anchor(ObjectLinks.holderOf(link.target()));
        return token(link, Objects.requireNonNull(spell(link)));
    }

    /** A source as the editor holds it. */
    public String text(Source source) {
        return SourceBuilder.respell(source, placed -> storing(placed.link()).text())
                .text();
    }

    private Token token(Link link, String target) {
        String label = link.form() == Link.Form.BROKEN ? "broken" : link.label();
        return new Token(Token.kindOf(link), view.store().identity(), target, label);
    }

    /** The ids that the tokens of a text name, which collection must leave alone. */
    public Set<Long> idsIn(String text) {
        Set<Long> ids = new LinkedHashSet<>();
        for (Token token : Token.allIn(text)) {
            if (resolve(token).form() != Link.Form.BROKEN) {
                Matcher stored = STORED.matcher(token.target());
                if (stored.matches()) {
                    ids.add(Long.parseLong(stored.group(1)));
                } else if (token.target().startsWith("=")) {
                    inline.read("", token.target().substring(1), ids::add);
                }
            }
        }
        return ids;
    }

    private Link target(Token token) {
        String target = token.target();
        String label = token.label();
        Matcher stored = STORED.matcher(target);
        if (stored.matches()) {
            Link whole = ObjectLinks.byId(label, Long.parseLong(stored.group(1)), view);
            if (stored.group(2) != null) {
                return Reached.of(whole).field(Token.unescape(stored.group(2))).location(label);
            }
            return stored.group(3) == null ? whole : element(whole, Long.parseLong(stored.group(3)));
        } else if (target.startsWith("=")) {
            return inline.read(label, target.substring(1), id -> {});
        } else if (target.equals(LIBRARY)) {
            return new Link(Link.Form.VALUE, label, Type.ENV, run.host().standard());
        } else if (target.startsWith(LIBRARY + ".")) {
            return library(label, Token.unescape(target.substring(LIBRARY.length() + 1)));
        }
        throw new Malformed("it names no target");
    }

    /** The position need not be there now: using the link is what faults. */
    private static Link element(Link whole, long index) {
        if (!(whole.target() instanceof ListValue list)) {
            throw new Unlinked("its target is not a list");
        }
        return new Link(Link.Form.LOCATION, whole.label(), list.element(), new Location.OfElement(list, index));
    }

    private Link library(String label, String name) {
        Cell cell = run.host().standard().find(name);
        if (cell == null) {
            throw new Unlinked("the library has no `" + name + "`");
        }
        return Link.to(label, cell);
    }

    private static Link asKind(char kind, Link link) {
        if (kind == 'T' && link.form() == Link.Form.VALUE && link.type() == Type.TYPE) {
            return Link.toType(link.label(), (Type) link.target());
        } else if (kind == 'V' && link.target() instanceof Cell cell && cell.home instanceof Builtin) {
            return new Link(Link.Form.VALUE, link.label(), link.type(), cell.get());
        } else if (kind == Token.kindOf(link) || (link.isLocation() && (kind == 'L' || kind == 'G'))) {
            return link;
        }
        throw new Unlinked("its target is another kind of thing");
    }

    private @Nullable String spell(Link link) {
        Object target = link.target();
        if (link.form() == Link.Form.BROKEN) {
            return "?" + Token.escape(link.label());
        } else if (link.form() == Link.Form.TYPE) {
            return spellType(link.type());
        } else if (target instanceof Location.OfField field) {
            String name = field.struct().layout.fields().at(field.slot()).name();
            return byId(field.struct(), "." + Token.escape(name));
        } else if (target instanceof Location.OfElement element) {
            return byId(element.list(), "[" + element.index() + "]");
        } else if (isObject(link)) {
            return ((HeapObject) target).home instanceof Builtin library
                    ? LIBRARY + (library.name().isEmpty() ? "" : "." + Token.escape(library.name()))
                    : byId((HeapObject) target, "");
        }
        return inline(link.type(), target);
    }

    /** A declared type goes by its cell, so that the token follows it through an evolution. */
    private @Nullable String spellType(Type type) {
        if (type instanceof Type.Named named && named.arguments().isEmpty()) {
            Cell library = run.host().standard().find(named.name());
            if (library != null && declares(library, type)) {
                return LIBRARY + "." + Token.escape(named.name());
            }
            if (bindings == null) {
                bindings = StorePath.under(run.root());
            }
            for (StorePath.Bound bound : bindings) {
                if (bound.path().name().equals(named.name()) && declares(bound.cell(), type)) {
                    return byId(bound.cell(), "");
                }
            }
        }
        return inline(Type.TYPE, type);
    }

    static boolean declares(Cell cell, Type type) {
        return cell.role() == Cell.Role.TYPE && Types.equivalent((Type) cell.get(), type);
    }

    /** Whether the target's id says all that the link does. */
    static boolean isObject(Link link) {
        if (link.isLocation()) {
            return link.target() instanceof Cell;
        }
        Type own = link.target() instanceof HeapObject object ? ObjectLinks.typeOf(object) : null;
        return own != null && Types.equivalent(own, link.type());
    }

    private @Nullable String byId(HeapObject object, String step) {
        long id = view.idOf(object);
        return id == 0 ? null : id + step;
    }

    private @Nullable String inline(Type type, Object value) {
        String spelled = inline.write(type, value);
        return spelled == null ? null : "=" + spelled;
    }
}
