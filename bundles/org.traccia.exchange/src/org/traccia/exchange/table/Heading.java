package org.traccia.exchange.table;

import org.traccia.exchange.sheet.Cell;

/** A heading that is understood. */
record Heading(Cell cell, Meaning meaning) {
    Role role() {
        return meaning.role();
    }

    /** As it was written, which need not be a unit at all; empty if there is none. */
    String unit() {
        return meaning.unit();
    }

    Heading in(String otherUnit) {
        return new Heading(cell, meaning.in(otherUnit));
    }

    Heading inUnitOf(Heading other) {
        return new Heading(cell, new Meaning(role(), other.unit(), other.meaning.implied(), meaning.rank()));
    }

    int column() {
        return cell.column();
    }
}
