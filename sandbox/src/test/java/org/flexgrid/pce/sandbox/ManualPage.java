package org.flexgrid.pce.sandbox;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * README.md or a page under docs/. A block of code holds commands if it is indented, or fenced with no language or as
 * {@code sh} or {@code bash}. One fenced as {@code console} has commands after "$ ", each followed by its output. Any other
 * language marks data.
 */
record ManualPage(Path file, String text) {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile(
            "^ *```(?<language>\\w*)\\n(?<fenced>(?s:.*?))^ *```$|(?<=\\n\\n)(?<indented>(?: {4}.*\\n)+)",
            Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)[^)]*\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)$", Pattern.MULTILINE);

    /** A command, and its standard output where the page shows that. */
    record Example(String command, Optional<String> output) {}

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>(List.of(read(ROOT.resolve("README.md"))));
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            for (Path file : files.filter(ManualPage::isPage).sorted().toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static boolean isPage(Path file) {
        return file.toString().endsWith(".md");
    }

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file));
    }

    List<Example> examples() {
        List<Example> examples = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (block.group("indented") != null) {
                examples.addAll(commands(block.group("indented")));
            } else if (block.group("language").matches("|sh|bash")) {
                examples.addAll(commands(block.group("fenced")));
            } else if (block.group("language").equals("console")) {
                examples.addAll(transcript(block.group("fenced")));
            }
        }
        return examples;
    }

    private static List<Example> commands(String block) {
        return joinContinued(block).stream()
                .filter(line -> !line.isBlank())
                .map(line -> new Example(line.strip(), Optional.empty()))
                .toList();
    }

    private static List<Example> transcript(String block) {
        return Stream.of(block.split("(?m)^ *\\$ "))
                .filter(part -> !part.isBlank())
                .map(ManualPage::joinContinued)
                .map(lines -> new Example(
                        lines.get(0), Optional.of(lines.stream().skip(1).collect(joining("\n")))))
                .toList();
    }

    /** A line goes on after a backslash, and inside single quotes that it opens at the start of a word. */
    private static List<String> joinContinued(String block) {
        List<String> lines = new ArrayList<>();
        boolean goesOn = false;
        for (String next : block.lines().toList()) {
            String line = goesOn ? lines.remove(lines.size() - 1) + "\n" + next : next;
            lines.add(line);
            goesOn = line.endsWith("\\") || line.replaceAll(" '[^']*'", "").contains(" '");
        }
        return lines;
    }

    /** The targets of its links and pictures, except for those on other sites. */
    List<String> links() {
        return LINK.matcher(prose().replaceAll("`[^`\\n]*`", ""))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !target.matches("[a-z]+:.*"))
                .toList();
    }

    /** As GitHub makes them from the headings. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
