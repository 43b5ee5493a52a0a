package org.flexgrid.pce.sandbox.page;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.sandbox.Rest;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium. Elements are named by CSS selectors, and each action waits for its element. */
public final class Browser implements AutoCloseable {
    public static final String HOW_TO_GET =
            "Chromium and chromedriver must be on the PATH; on Debian: apt-get install chromium chromium-driver";
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    // Held, since a logger that is collected forgets its level.
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    public Browser() {
        if (!isInstalled()) {
            throw new IllegalStateException("This needs a browser. " + HOW_TO_GET);
        }
        SELENIUM.setLevel(Level.SEVERE);
        // Chromium's own sandbox does not start in most containers. It opens only our pages.
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium().orElseThrow())
                .addArguments(
                        "--headless=new",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--disable-background-networking");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
        resize(1440, 900);
    }

    public static boolean isInstalled() {
        return chromium().isPresent() && onPath("chromedriver").isPresent();
    }

    private static Optional<File> chromium() {
        return onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
    }

    private static Optional<File> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Opens the page as one who has typed this login, which the browser then keeps. */
    public void logIn(Rest rest, String user, String password) {
        String page = rest.address(Rest.PAGE);
        open(page.replace("://", "://" + user + ":" + password + "@") + "icon.svg");
        open(page);
        await("#status", "Live");
    }

    public void open(String address) {
        driver.get(address);
    }

    public void click(String selector) {
        retry(selector, () -> {
            find(selector).click();
            return true;
        });
    }

    public void type(String selector, CharSequence... keys) {
        retry(selector, () -> {
            find(selector).sendKeys(keys);
            return true;
        });
    }

    /** Fills a field, or picks an option by its value. */
    public void set(String name, String value) {
        String selector = "[name=" + name + "]";
        await(selector, "");
        if (find(selector).getTagName().equals("select")) {
            click(selector + " [value=" + quoted(value) + "]");
        } else {
            find(selector).clear();
            type(selector, value);
        }
    }

    /** The selector of a button, row, link or node in a part of the page. */
    public static String keyed(String part, String key) {
        return part + " [data-key=" + quoted(key) + "]";
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Waits until the element is there, with this among its text. */
    public void await(String selector, String text) {
        retry(
                selector + " with the text " + Words.quote(text),
                () -> text(selector).contains(text));
    }

    public String text(String selector) {
        return String.valueOf(find(selector).getDomProperty("textContent"));
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Runs the body of a function, and gives what it returns or promises. */
    public Object run(String script, Object... arguments) {
        return Objects.requireNonNullElse(driver.executeScript(script, arguments), "");
    }

    public byte[] picture() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    /** The console's warnings and errors since the last call. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses that were asked for since the last call. */
    public List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                .map(message -> JsonReader.read(Source.of("the browser's log", message))
                        .get("message")
                        .get("params")
                        .get("request")
                        .get("url")
                        .text())
                .toList();
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    private void retry(String what, BooleanSupplier attempt) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!succeeds(attempt)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("The page did not show " + what + ". It says: "
                        + find("body").getText() + complaints());
            }
            java.util.concurrent.locks.LockSupport.parkNanos(
                    Duration.ofMillis(50).toNanos());
        }
    }

    /** Where an element is redrawn while chromedriver gives it the focus, that sends no key and calls it not interactable. */
    private static boolean succeeds(BooleanSupplier attempt) {
        try {
            return attempt.getAsBoolean();
        } catch (NoSuchElementException
                | StaleElementReferenceException
                | ElementNotInteractableException notDrawnYet) {
            return false;
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
