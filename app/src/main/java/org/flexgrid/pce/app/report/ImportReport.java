package org.flexgrid.pce.app.report;

import java.util.List;

/** What came of an import, as ids. */
public final class ImportReport {
    private final List<String> imported;
    private final List<String> unchanged;
    private final List<String> unconfirmed;

    public ImportReport(List<String> imported, List<String> unchanged, List<String> unconfirmed) {
        this.imported = List.copyOf(imported);
        this.unchanged = List.copyOf(unchanged);
        this.unconfirmed = List.copyOf(unconfirmed);
    }

    public List<String> imported() {
        return imported;
    }

    /** Those that the controller had already. */
    public List<String> unchanged() {
        return unchanged;
    }

    /** Those of the imported whose rules the devices have not all confirmed. They stay, and are sent again. */
    public List<String> unconfirmed() {
        return unconfirmed;
    }
}
