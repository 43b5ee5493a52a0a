package org.flexgrid.pce.app.service;

import java.util.List;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.restoration.Impact;

/** What an operator does with connections that are lit, and the questions that go before. Errors are as for {@link FlexgridService}. */
public interface OperationsService {
    /** How an edit of the connection's request would be made. */
    MoveReport previewChange(String id, UnaryOperator<Request> edit) throws InterruptedException;

    /** Returns once the connection has arrived. One that fails is undone before it is thrown. */
    MoveReport change(String id, UnaryOperator<Request> edit, String user) throws InterruptedException;

    MoveReport previewRevert(String id) throws InterruptedException;

    MoveReport revert(String id, String user) throws InterruptedException;

    /** The link or node is named as a user has typed it. */
    DrainReport previewDrain(Drain.Kind kind, String name) throws InterruptedException;

    DrainReport drain(Drain.Kind kind, String name, String user) throws InterruptedException;

    /** Gives false where it was not drained. */
    boolean endDrain(Drain.Kind kind, String name, String user) throws InterruptedException;

    /** Of the loss of all these together, as a user has typed them. */
    Impact impact(List<String> links, List<String> nodes, List<String> riskGroups) throws InterruptedException;
}
