package org.flexgrid.pce.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.RecoveryService;
import org.flexgrid.pce.format.Json;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "onos", name = "flexgrid-export", description = "Writes a backup of all connections")
public final class ExportCommand extends FlexgridCommand {
    @Argument(name = "file", description = "A file on the controller. Without one, the backup is printed")
    @Completion(FileCompleter.class)
    private @Nullable String file;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        List<Connection> connections = get(RecoveryService.class).export();
        JsonNode backup = RecoveryJson.backup(connections, service.currentSnapshot());
        if (file == null) {
            return new Answer(() -> backup, () -> Json.pretty(backup));
        }
        Path target = path(file);
        write(target, Json.pretty(backup) + "\n");
        return new Answer(
                () -> Json.object().put("file", target.toString()).put("connections", connections.size()),
                () -> "Wrote " + Words.count(connections.size(), "connection") + " to " + target + ".");
    }

    /** An earlier backup stays until the new one is whole. */
    private static void write(Path target, String text) {
        Path draft = target.resolveSibling(target.getFileName() + ".new");
        try {
            Files.write(
                    draft,
                    text.getBytes(UTF_8),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            boolean unused = draft.toFile().delete();
            throw new InputException(target + " cannot be written: "
                    + (e instanceof java.nio.file.NoSuchFileException ? "its folder does not exist" : e.getMessage())
                    + ".");
        }
    }
}
