package dev.fife.vm.library;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Charts are plain structs, which the workbench knows by their type and draws. */
public final class Charts {
    private static final Type POINT = new Type.Struct(Fields.of(
            new Field("x", Type.ANY),
            new Field("y", new Type.Optional(Type.REAL)),
            new Field("series", new Type.Optional(Type.STRING))));

    public static final Type TYPE = Type.Named.of(
            "Chart",
            new Type.Struct(Fields.of(
                    new Field("mark", Type.STRING),
                    new Field("title", Type.STRING),
                    new Field("xLabel", Type.STRING),
                    new Field("yLabel", Type.STRING),
                    new Field("points", new Type.ListOf(POINT)))));

    private static final Set<Type> AXES = Set.of(Type.INT, Type.REAL, Type.STRING, Type.DATE, Type.DATETIME);

    private Charts() {}

    /** Made with the first chart, not at start-up. */
    private static final class Layouts {
        static final Layout OF_CHART = Layout.of(TYPE);
        static final Layout OF_POINT = Layout.of(POINT);
    }

    @Provides(value = "barChart[X, N: Number](labels: [X], values: [N]) -> Chart", doc = "A bar for each label.")
    public static Struct barChart(Run run, Type[] types, ListValue labels, ListValue values) {
        return barChart(run, types, labels, values, "");
    }

    @Provides(
            value = "barChart[X, N: Number](labels: [X], values: [N], title: string) -> Chart",
            doc = "A bar for each label, under a title.")
    public static Struct barChart(Run run, Type[] types, ListValue labels, ListValue values, String title) {
        return chart(run, "bar", title, types[0], labels, values);
    }

    @Provides(
            value = "lineChart[X, N: Number](xs: [X], ys: [N]) -> Chart",
            doc = "A line through the points, in the order of x.")
    public static Struct lineChart(Run run, Type[] types, ListValue xs, ListValue ys) {
        return lineChart(run, types, xs, ys, "");
    }

    @Provides(
            value = "lineChart[X, N: Number](xs: [X], ys: [N], title: string) -> Chart",
            doc = "A line through the points, under a title.")
    public static Struct lineChart(Run run, Type[] types, ListValue xs, ListValue ys, String title) {
        return chart(run, "line", title, types[0], xs, ys);
    }

    @Provides(value = "scatterChart[X, N: Number](xs: [X], ys: [N]) -> Chart", doc = "A dot for each point.")
    public static Struct scatterChart(Run run, Type[] types, ListValue xs, ListValue ys) {
        return scatterChart(run, types, xs, ys, "");
    }

    @Provides(
            value = "scatterChart[X, N: Number](xs: [X], ys: [N], title: string) -> Chart",
            doc = "A dot for each point, under a title.")
    public static Struct scatterChart(Run run, Type[] types, ListValue xs, ListValue ys, String title) {
        return chart(run, "scatter", title, types[0], xs, ys);
    }

    @Provides(
            value = "histogram[N: Number](values: [N]) -> Chart",
            doc = "How many of the values fall in each interval.")
    public static Struct histogram(Run run, Type[] types, ListValue values) {
        return histogram(run, types, values, "");
    }

    @Provides(
            value = "histogram[N: Number](values: [N], title: string) -> Chart",
            doc = "How many of the values fall in each interval, under a title.")
    public static Struct histogram(Run run, Type[] types, ListValue values, String title) {
        return chart(run, "histogram", title, types[0], values, null);
    }

    @Provides(
            value = ".labelled(chart: Chart, x: string, y: string) -> Chart",
            doc = "Names the axes, and gives the same chart.")
    public static Struct labelled(Struct chart, String x, String y) {
        chart.set("xLabel", x);
        chart.set("yLabel", y);
        return chart;
    }

    @Provides(
            value = ".inSeries[S](chart: Chart, series: [S]) -> Chart",
            doc =
                    "Puts each point in the series at its position, which has a colour of its own, and gives the same chart.")
    public static Struct inSeries(Run run, Type[] types, Struct chart, ListValue series) {
        ListValue points = (ListValue) chart.get("points");
        checkSizes(points, series);
        for (long i = 0; Lists.reaches(run, points, i); i++) {
            ((Struct) points.get(i)).set("series", Display.show(run, types[0], series.get(i)));
        }
        return chart;
    }

    private static Struct chart(Run run, String mark, String title, Type xType, ListValue xs, @Nullable ListValue ys) {
        if (ys != null) {
            checkSizes(xs, ys);
        }
        Type axis = Types.resolve(xType);
        boolean drawable = AXES.contains(axis);
        ListValue points = new ListValue(POINT);
        for (long i = 0; Lists.reaches(run, xs, i); i++) {
            Any x = drawable ? Any.of(axis, xs.get(i)) : Any.of(Type.STRING, Display.show(run, axis, xs.get(i)));
            Object y = ys == null ? None.NONE : Double.valueOf(((Number) ys.get(i)).doubleValue());
            points.add(Layouts.OF_POINT.construct(x, y, None.NONE));
        }
        return Layouts.OF_CHART.construct(mark, title, "", "", points);
    }

    private static void checkSizes(ListValue points, ListValue more) {
        if (points.size() != more.size()) {
            throw Fault.INVALID.raise("a chart needs lists of one size, but these have " + points.size() + " and "
                    + more.size() + " elements");
        }
    }
}
