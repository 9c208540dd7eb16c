package dev.fife.hyperlinks.inspect;

import dev.fife.vm.library.Charts;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Struct;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value of the library's type {@code Chart}, ready to draw.
 *
 * @param temporal whether each x is the ISO text of a date or datetime
 * @param total how many points the chart has; of a great many, only an even sample is given
 */
public record Chart(
        String mark, String title, String xLabel, String yLabel, boolean temporal, long total, List<Point> points) {
    private static final int MOST_POINTS = 10_000;

    /** An x is a number or a text. */
    public record Point(
            Object x, @Nullable Double y, @Nullable String series) {}

    public static boolean isOne(Content content) {
        return content.shape() instanceof Type.Struct && Types.equivalent(content.type(), Charts.TYPE);
    }

    public static Chart of(Subject subject) {
        if (!isOne(subject.content())) {
            throw new Unseen(subject.label() + " is not a chart");
        }
        Struct chart = (Struct) subject.content().value();
        ListValue all = (ListValue) chart.get("points");
        String mark = (String) chart.get("mark");
        // A histogram of a sample would have wrong counts, and its bars are few however many points there are.
        long shown = mark.equals("histogram") ? all.size() : Math.min(all.size(), MOST_POINTS);
        List<Point> points = new ArrayList<>();
        boolean temporal = shown > 0;
        for (long i = 0; i < shown; i++) {
            Struct point = (Struct) all.get(i * all.size() / shown);
            Content x = Content.of(Type.ANY, point.get("x"));
            temporal &= x.value() instanceof Temporal;
            if (!(x.value() instanceof Double real) || Double.isFinite(real)) {
                points.add(new Point(
                        x.value() instanceof Number ? x.value() : Glimpse.bare(x),
                        point.get("y") instanceof Double y && Double.isFinite(y) ? y : null,
                        point.get("series") instanceof String series ? series : null));
            }
        }
        return new Chart(
                mark,
                (String) chart.get("title"),
                (String) chart.get("xLabel"),
                (String) chart.get("yLabel"),
                temporal,
                all.size(),
                points);
    }
}
