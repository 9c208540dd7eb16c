import dev.fife.Fife;
import dev.fife.FifeException;
import dev.fife.Result;
import java.util.Map;

/** Counts visits in a Fife store. Run it with: java -cp lib/fife.jar examples/java/Guestbook.java STORE NAME */
public final class Guestbook {
    private static final String SET_UP = """
            if !root.has("visits") { in root let visits: [string: int] = [:] }
            """;

    private static final String SIGN = """
            @visits[guest] = (@visits[guest] ?? 0) + 1
            @visits
            """;

    public static void main(String[] arguments) {
        if (arguments.length != 2) {
            System.err.println("usage: Guestbook STORE NAME");
            System.exit(2);
        }
        try (Fife fife = Fife.open(arguments[0])) {
            fife.run(SET_UP);
            // The name goes in as a value, so no name can be mistaken for code.
            Result signed = fife.run(SIGN, Map.of("guest", arguments[1]));
            ((Map<?, ?>) signed.value()).forEach((guest, count) -> System.out.println(guest + ": " + count));
        } catch (FifeException failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }
}
