package org.traccia.design;

import org.eclipse.core.runtime.Plugin;
import org.traccia.design.sirius.ChartFiles;
import org.traccia.design.sirius.Sirius;

/** Sirius makes one of these to learn of the viewpoint. */
public final class DesignPlugin extends Plugin {
    public static final String ID = "org.traccia.design";
    public static final String DESCRIPTION = "description/traccia.odesign";

    public DesignPlugin() {
        Sirius.type("business.api.componentization.ViewpointRegistry")
                .call("getInstance")
                .call("registerFromPlugin", ID + "/" + DESCRIPTION);
        ChartFiles.register();
    }
}
