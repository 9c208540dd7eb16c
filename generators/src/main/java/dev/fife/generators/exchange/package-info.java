/**
 * Data in and out: CSV, JSON and xlsx files become typed values, and values become CSV or JSON.
 *
 * <p>A file is read twice and never held in memory. The first pass surveys every row to find the types; the second
 * builds the values. {@link dev.fife.generators.exchange.Import} and {@link dev.fife.generators.exchange.Export} are
 * the ways in.
 */
package dev.fife.generators.exchange;
