package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The views that users write. A procedure of one parameter in the environment {@code root.views} is a view of every
 * value of that parameter's type.
 */
public final class UserViews {
    /** Starts the step of a ref that leads to what a view makes of a value; the view's encoded name follows. */
    public static final String STEP = ":view=";

    private UserViews() {}

    public static List<String> namesFor(Env root, Subject subject) {
        return List.copyOf(viewsOf(root, subject.content().type()).keySet());
    }

    /** Calls the view that the step names. */
    public static Subject follow(Run run, Subject subject, String step) {
        String name = Parts.decode(step.substring(STEP.length()));
        Content content = subject.content();
        Cell view = viewsOf(run.root(), content.type()).get(name);
        if (view == null) {
            throw new Unseen("there is no view `" + name + "` of " + subject.label());
        }
        Object result = ((Closure) view.get()).call1(run, content.value());
        Type type = ((Type.Proc) Types.resolve(view.type())).result();
        return Subject.anchor(subject.ref() + "/" + step, name, type, result);
    }

    private static Map<String, Cell> viewsOf(Env root, Type type) {
        Map<String, Cell> found = new LinkedHashMap<>();
        Cell home = root.find("views");
        if (home != null && Types.resolve(home.type()) == Type.ENV) {
            Env views = (Env) home.get();
            for (String name : views.names()) {
                Cell cell = Objects.requireNonNull(views.find(name));
                if (Types.resolve(cell.type()) instanceof Type.Proc proc && shows(proc, type)) {
                    found.put(name, cell);
                }
            }
        }
        return found;
    }

    private static boolean shows(Type.Proc view, Type type) {
        return view.variables().isEmpty()
                && view.params().size() == 1
                && view.result() != Type.UNIT
                && Types.equivalent(view.params().get(0), type);
    }
}
