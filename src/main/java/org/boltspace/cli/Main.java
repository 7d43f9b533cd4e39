package org.boltspace.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.boltspace.quantity.Spelling;
import org.boltspace.run.Build;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code boltspace} command. */
@Command(
        name = "boltspace",
        synopsisSubcommandLabel = "COMMAND",
        description = "Explores the design space of a preloaded bolted joint, described in one study file.",
        footer = {
            "",
            "Examples:",
            "  boltspace init flange          write flange.toml, a study to start from",
            "  boltspace check flange.toml    one design, as a hand calculation",
            "  boltspace run flange.toml      every design, with charts and a report",
            "  boltspace run --help           more on one command",
            "",
            "Exit codes: 0 done; 1 the machine failed us; 2 bad input; 3 no design meets the requirements;",
            "130 interrupted."
        })
public final class Main {
    private static final int HELP_WIDTH = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*"); // unused, and slow to load
        System.exit(run(Terminal.system(), args));
    }

    /** Runs a command line and returns its exit code. */
    static int run(Terminal terminal, String... args) {
        try {
            Exit exit = dispatch(terminal, args);
            terminal.flush();
            return exit.code;
        } catch (Terminal.Closed e) {
            return Exit.DONE.code;
        } catch (ParameterException e) {
            terminal.note(explain(e));
            return Exit.BAD_INPUT.code;
        } catch (RuntimeException | VirtualMachineError e) {
            terminal.note(Exit.explain(e));
            return Exit.of(e).code;
        }
    }

    /** With only the named command, if there is one: describing the others would slow every start. */
    static CommandLine commandLine(String named) {
        Map<String, Action> commands = commands();
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (name.equals(named) || !commands.containsKey(named)) {
                line.addSubcommand(name, command);
            }
        });
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(24);
    }

    private static Map<String, Action> commands() {
        Map<String, Action> commands = new LinkedHashMap<>();
        commands.put("run", new RunCommand());
        commands.put("check", new CheckCommand());
        commands.put("plan", new PlanCommand());
        commands.put("fit", new FitCommand());
        commands.put("report", new ReportCommand());
        commands.put("export", new ExportCommand());
        commands.put("init", new InitCommand());
        commands.put("list", new ListCommand());
        commands.put("completion", new CompletionCommand());
        return commands;
    }

    private static Exit dispatch(Terminal terminal, String[] args) {
        if (args.length > 0 && args[0].equals("help")) {
            return dispatch(terminal, args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"});
        }
        ParseResult parsed = commandLine(args.length == 0 ? "" : args[0]).parseArgs(args);
        ParseResult last = Objects.requireNonNullElse(parsed.subcommand(), parsed);
        CommandLine line = last.commandSpec().commandLine();
        if (parsed.isVersionHelpRequested()) {
            terminal.print("Boltspace " + Build.version());
        } else if (!parsed.isUsageHelpRequested()
                && !last.isUsageHelpRequested()
                && line.getCommand() instanceof Action action) {
            return action.run(terminal);
        } else {
            terminal.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF)
                    .replace("\r", "")
                    .stripTrailing());
        }
        return Exit.DONE;
    }

    private static String explain(ParameterException e) {
        CommandLine line = e.getCommandLine();
        String help = "`" + line.getCommandSpec().qualifiedName() + " --help` has the options, and examples.";
        if (e instanceof UnmatchedArgumentException unmatched
                && line.getParent() == null
                && !unmatched.isUnknownOption()) {
            String word = unmatched.getUnmatched().get(0);
            return "There is no command \"" + word + "\". "
                    + Spelling.remedy(word, commands().keySet());
        }
        StringWriter suggestions = new StringWriter();
        UnmatchedArgumentException.printSuggestions(e, new PrintWriter(suggestions, true));
        return e.getMessage() + "\n" + suggestions + help;
    }
}
