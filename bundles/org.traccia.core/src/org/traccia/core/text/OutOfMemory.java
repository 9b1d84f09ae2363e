package org.traccia.core.text;

/** Tells a lack of memory from a fault of the program, and says what to do about it. */
public final class OutOfMemory {
    /** The environment variable that gives Java's options to the command line and to the workbench. */
    public static final String OPTIONS = "TRACCIA_OPTS";

    private static final int DEEPEST_CAUSE = 50;
    private static final long MEGABYTE = 1 << 20;

    private OutOfMemory() {}

    /** Whether memory ran out, however often that was wrapped on its way from another thread. */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            // Of a class that could not be initialised, Java keeps only the name of the error.
            if (cause instanceof OutOfMemoryError
                    || cause instanceof ExceptionInInitializerError
                            && String.valueOf(cause.getMessage()).contains("OutOfMemoryError")) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /** The whole message, for the workbench and other editors. */
    public static String message() {
        return "Out of memory. " + advice(OPTIONS);
    }

    /** Proposes about twice what Java has, by way of an environment variable. */
    public static String advice(String variable) {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "Give Java more memory than its " + megabytes + " MB, for example by starting with " + variable + "=-Xmx"
                + (2 * megabytes + 1023) / 1024 + "g.";
    }
}
