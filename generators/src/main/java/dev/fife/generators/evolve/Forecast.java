package dev.fife.generators.evolve;

import java.util.List;

/**
 * What a plan would do to the store.
 *
 * @param values how many values of the old types there are
 * @param procedures how many stored procedures mention them
 * @param problems all that stands in the plan's way
 * @param tried whether every value was converted on trial
 */
public record Forecast(long values, long procedures, List<String> problems, List<CodeChange> code, boolean tried) {}
