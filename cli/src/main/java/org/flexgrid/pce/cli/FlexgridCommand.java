package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.onlab.osgi.ServiceNotFoundException;
import org.onosproject.cli.AbstractShellCommand;

/** What the shell commands share: -j, and failures as one line with no stack trace. */
public abstract class FlexgridCommand extends AbstractShellCommand {
    @Reference
    private Session session;

    /** Does the work, and gives the answer as the REST route would. */
    abstract JsonNode run(FlexgridService service) throws InterruptedException;

    /** The answer for a person. */
    abstract String text(JsonNode answer);

    /** A command can only fail by throwing. The shell prints the message of a CommandException alone. */
    @Override
    protected final void doExecute() throws CommandException, InterruptedException {
        try {
            JsonNode answer = run(get(FlexgridService.class));
            print("%s", outputJson() ? Json.pretty(answer) : text(answer).stripTrailing());
        } catch (InputException e) {
            throw new CommandException("Bad input: " + e.getMessage(), e);
        } catch (RefusedException e) {
            throw new CommandException(
                    (e.kind() == RefusedException.Kind.NOT_FOUND ? "Bad input: " : "") + e.getMessage(), e);
        } catch (ServiceNotFoundException e) {
            throw new CommandException("Flexgrid PCE has not started. See the log.", e);
        }
    }

    /** A file on the controller, from the shell's folder. */
    Source file(String name) {
        return Source.read(session.currentDir().resolve(name));
    }

    /** Reads part of an answer back, so that it is shown as the offline commands show it. */
    static Element element(JsonNode json) {
        return JsonReader.read(Source.of("the answer", json.toString()));
    }

    static Lightpath lightpath(JsonNode json) {
        return LightpathFormat.read(element(json), demand -> Direction.BOTH);
    }

    static List<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).collect(toList());
    }

    static List<String> values(JsonNode array, String key) {
        return items(array).stream().map(item -> item.path(key).asText()).collect(toList());
    }
}
