package org.traccia.dsl.resource;

import org.eclipse.xtext.resource.XtextResourceSet;

/** A set of model files in which unsaved text takes the place of what is on the disk. */
public final class WorkspaceResources extends XtextResourceSet {
    private final Workspace workspace;

    public WorkspaceResources(Workspace workspace) {
        this.workspace = workspace;
    }

    public Workspace workspace() {
        return workspace;
    }
}
