package dev.fife.generators.exchange;

/** The kinds of file. {@code CSV} stands for any separator, tabs included. */
public enum Format {
    CSV,
    JSON,
    JSONL,
    XLSX
}
