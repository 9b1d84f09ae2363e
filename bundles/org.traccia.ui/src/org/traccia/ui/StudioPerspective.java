package org.traccia.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.wizards.newresource.BasicNewFileResourceWizard;
import org.traccia.ui.line.LineView;
import org.traccia.ui.results.ResultsView;
import org.traccia.ui.start.ExamplesWizard;
import org.traccia.ui.start.NewStudyWizard;

/** Files on the left, the text in the middle, its results on the right, and its line below. */
public final class StudioPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.15f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.28f, "files").addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.58f, "outline").addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout below = layout.createFolder("line", IPageLayout.BOTTOM, 0.41f, editors);
        below.addView(LineView.ID);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("results", IPageLayout.RIGHT, 0.52f, editors).addView(ResultsView.ID);
        for (String view : List.of(
                LineView.ID,
                ResultsView.ID,
                IPageLayout.ID_PROJECT_EXPLORER,
                IPageLayout.ID_OUTLINE,
                IPageLayout.ID_PROP_SHEET,
                IPageLayout.ID_PROBLEM_VIEW,
                IPageLayout.ID_PROGRESS_VIEW)) {
            layout.addShowViewShortcut(view);
        }
        layout.addNewWizardShortcut(NewStudyWizard.ID);
        layout.addNewWizardShortcut(ExamplesWizard.ID);
        layout.addNewWizardShortcut(BasicNewFileResourceWizard.WIZARD_ID);
    }
}
