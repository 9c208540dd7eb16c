package dev.fife.vm.syntax;

import java.util.List;

/**
 * What the parser made of a text. There is always a tree, however broken the text.
 *
 * @param holes those outside any quote, which run at compile time; in order of position, outermost only
 */
public record Parsed(Expr.Block program, List<Expr.Site> holes, List<Problem> problems) {}
