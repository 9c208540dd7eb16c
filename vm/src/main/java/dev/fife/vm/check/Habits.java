package dev.fife.vm.check;

import dev.fife.vm.syntax.Suggestions;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to suggest for a name that is misspelt, or that another language would have known. */
final class Habits {
    private static final Map<String, String> VALUES = table(
            "none: null nil None undefined NULL",
            "true: True",
            "false: False",
            "print(…): println printf puts echo console System",
            "x.size(): len length size",
            "str(x): String toString string",
            "x.toInt(): int parseInt",
            "x.toReal(): real float parseFloat",
            "sqrt(x), abs(x) and so on: Math math",
            "ask(prompt): input readLine",
            "the value itself, with no wrapper: Some some Just");
    private static final Map<String, String> TYPES = table(
            "string: String str text Text char",
            "int: Int Integer integer long Long i32 i64",
            "real: Real float Float double Double number f64",
            "bool: Bool boolean Boolean",
            "date: Date",
            "datetime: DateTime",
            "any: Any Object object",
            "[T]: List list Array array ArrayList Vec",
            "[K: V]: Map map Dict dict Dictionary HashMap",
            "T?: Optional Option Maybe",
            "no `->` at all: void Void Unit");
    private static final Map<String, String> MEMBERS = table(
            "size: length len count",
            "add: push append",
            "contains: includes has",
            "has: contains containsKey includes",
            "fold: reduce",
            "upper: toUpperCase uppercase uppercased",
            "lower: toLowerCase lowercase lowercased",
            "slice: substring substr subList",
            "trim: strip",
            "sorted: sort",
            "sortedBy: sortBy",
            "reversed: reverse",
            "any: some",
            "all: every",
            "fixed: toFixed",
            "remove: delete",
            "entries: items");

    private Habits() {}

    private static Map<String, String> table(String... rows) {
        Map<String, String> table = new HashMap<>();
        for (String row : rows) {
            int colon = row.lastIndexOf(": ");
            for (String habit : row.substring(colon + 2).split(" ")) {
                table.put(habit, row.substring(0, colon));
            }
        }
        return table;
    }

    static String forValue(String name, Collection<String> known) {
        return advise(VALUES.get(name), name, known);
    }

    static String forType(String name, Collection<String> known) {
        return advise(TYPES.get(name), name, known);
    }

    static String forMember(String name, Collection<String> known) {
        String habit = MEMBERS.get(name);
        if (habit != null && known.contains(habit)) {
            return "did you mean `" + habit + "()`?";
        }
        return advise(name.equals("toString") ? "str(x)" : null, name, known);
    }

    static String closest(String name, Collection<String> known) {
        String closest = Suggestions.closest(name, known);
        return closest == null ? "" : "did you mean `" + closest + "`?";
    }

    private static String advise(@Nullable String habit, String name, Collection<String> known) {
        if (habit == null) {
            return closest(name, known);
        }
        return habit.contains(" ") && !habit.startsWith("[") ? "Fife writes " + habit : "Fife writes `" + habit + "`";
    }
}
