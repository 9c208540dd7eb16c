package dev.fife.backend.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** The table of commands, in the order that the help lists them. */
final class Commands {
    static final String DEFAULT = "serve";

    private Commands() {}

    static Map<String, Class<?>> all() {
        Map<String, Class<?>> all = new LinkedHashMap<>();
        all.put(DEFAULT, ServeCommand.class);
        all.put("run", RunCommand.class);
        all.put("eval", EvalCommand.class);
        all.put("repl", ReplCommand.class);
        all.put(PromptCommand.NAME, PromptCommand.class);
        all.put("check", CheckCommand.class);
        all.put("import", ImportCommand.class);
        all.put("export", ExportCommand.class);
        all.put("source", SourceCommand.class);
        all.put("pack", PackCommand.class);
        all.put("unpack", UnpackCommand.class);
        all.put("log", LogCommand.class);
        all.put("diff", DiffCommand.class);
        all.put("tag", TagCommand.class);
        all.put("revert", RevertCommand.class);
        all.put("undo", UndoCommand.class);
        all.put("gc", GcCommand.class);
        all.put("verify", VerifyCommand.class);
        all.put("backup", BackupCommand.class);
        all.put("restore", RestoreCommand.class);
        all.put("completion", CompletionCommand.class);
        return all;
    }
}
