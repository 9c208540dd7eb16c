package dev.fife.generators.evolve;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.syntax.TypeSyntax;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks syntax trees. A node is a statement, an expression, a pattern or a written type. */
final class Nodes {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private Nodes() {}

    static Span span(Object node) {
        if (node instanceof Statement statement) {
            return statement.at();
        }
        return node instanceof Pattern pattern ? pattern.at() : ((TypeSyntax) node).at();
    }

    /** The nodes directly inside one, in the order of the text. Of a quote, only its holes are code of the text's own. */
    static List<Object> inside(Object node) {
        List<Object> found = new ArrayList<>();
        if (node instanceof Expr.Quote quote) {
            quote.holes().forEach(site -> found.add(site.hole()));
        } else {
            addComponents(node, found);
        }
        found.sort(Comparator.comparingInt(each -> span(each).start()));
        return found;
    }

    /** The node and all below it. */
    static List<Object> under(Object root) {
        List<Object> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(inside(all.get(i)));
        }
        return all;
    }

    static Expr bare(Expr expression) {
        return expression instanceof Expr.Group group ? bare(group.inner()) : expression;
    }

    private static void addComponents(Object record, List<Object> found) {
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                add(component.getAccessor().invoke(record), found);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("syntax is made of public records", e);
            }
        }
    }

    private static void add(@Nullable Object part, List<Object> found) {
        if (part instanceof Statement || part instanceof Pattern || part instanceof TypeSyntax) {
            found.add(part);
        } else if (part instanceof List<?> parts) {
            parts.forEach(each -> add(each, found));
        } else if (part instanceof Record && !(part instanceof Span)) {
            addComponents(part, found);
        }
    }
}
