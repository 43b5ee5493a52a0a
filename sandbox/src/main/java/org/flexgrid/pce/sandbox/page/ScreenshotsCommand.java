package org.flexgrid.pce.sandbox.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "screenshots",
        description = "Take pictures of the page with the demo's connections, on a sandbox of its own.")
public final class ScreenshotsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Gets page-WIDTH-THEME.png, at 1440 and 900 pixels, light and dark.")
    private Path dir;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new InputException(dir + " is a file; the pictures need a folder.");
        }
        Files.createDirectories(dir);
        try (Browser browser = new Browser()) {
            Sandbox.temporarily(spec.commandLine().getErr(), sandbox -> take(browser, sandbox.rest()));
        }
        return Commands.DONE;
    }

    private void take(Browser browser, Rest rest) throws IOException, InterruptedException {
        rest.provision("ga", Scenario.exampleDemands());
        browser.logIn(rest, Rest.USER, Rest.PASSWORD);
        browser.set("source", "Seattle");
        browser.set("target", "Houston");
        browser.set("gbps", "200");
        browser.await("#actions", "THz");
        browser.click("#connections tbody tr:nth-child(3)");
        for (int width : List.of(1440, 900)) {
            browser.resize(width, width > 1200 ? 900 : 1430);
            for (String theme : List.of("light", "dark")) {
                browser.run(
                        "document.documentElement.dataset.theme = arguments[0]; return new Promise((done) => setTimeout(done, 300))",
                        theme);
                spec.commandLine()
                        .getOut()
                        .println(Files.write(dir.resolve("page-" + width + "-" + theme + ".png"), browser.picture()));
            }
        }
    }
}
