package org.traccia.simulation.running;

/** The primary delays of one train on one day. */
public final class Mishap {
    public static final Mishap NONE = new Mishap(0, new double[0]);

    private final double departure;
    private final double[] dwells;

    public Mishap(double departure, double[] dwells) {
        this.departure = departure;
        this.dwells = dwells;
    }

    public double departure() {
        return departure;
    }

    public double dwell(int call) {
        return call < dwells.length ? dwells[call] : 0;
    }
}
