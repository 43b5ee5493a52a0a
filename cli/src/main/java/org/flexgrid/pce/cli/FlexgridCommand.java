package org.flexgrid.pce.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.json.Arguments;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.Source;
import org.jspecify.annotations.Nullable;
import org.onlab.osgi.ServiceNotFoundException;
import org.onosproject.cli.AbstractShellCommand;
import org.onosproject.store.service.StorageException;

/** What the shell commands share: -j, and failures as one line with no stack trace. */
public abstract class FlexgridCommand extends AbstractShellCommand {
    @Reference
    private Session session;

    abstract Answer run(FlexgridService service) throws InterruptedException;

    /** A command can only fail by throwing. The shell prints the message of a CommandException alone. */
    @Override
    protected final void doExecute() throws CommandException, InterruptedException {
        try {
            Answer answer = run(get(FlexgridService.class));
            print(
                    "%s",
                    outputJson()
                            ? Json.pretty(answer.json.get())
                            : answer.text.get().stripTrailing());
        } catch (InputException e) {
            throw new CommandException("Bad input: " + e.getMessage(), e);
        } catch (RefusedException e) {
            throw new CommandException(
                    (e.kind() == RefusedException.Kind.NOT_FOUND ? "Bad input: " : "") + e.getMessage(), e);
        } catch (StorageException e) {
            throw new CommandException(Storage.cutOff().getMessage(), e);
        } catch (ServiceNotFoundException e) {
            throw new CommandException("Flexgrid PCE has not started. See the log.", e);
        }
    }

    /** Who has logged in to the shell. */
    String user() {
        return Objects.toString(session.get("USER"), "");
    }

    /** A file on the controller, from the shell's folder. */
    Source file(String name) {
        return Source.read(path(name));
    }

    /** Options that were not given are left out. */
    static Arguments arguments(Map<String, @Nullable List<String>> options) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        options.forEach((key, values) ->
                Optional.ofNullable(values).filter(some -> !some.isEmpty()).ifPresent(some -> given.put(key, some)));
        return new Arguments("arguments", given);
    }

    static List<String> one(@Nullable String value) {
        return value == null ? List.of() : List.of(value);
    }

    Path path(String name) {
        return session.currentDir().resolve(name);
    }
}
