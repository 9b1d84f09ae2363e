package org.traccia.ui.start;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.IntroPart;
import org.traccia.ui.Studio;

/** What a first start shows. */
public final class Welcome extends IntroPart {
    private Composite page;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        page = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(page);
        GridLayoutFactory.fillDefaults().spacing(0, 9).applyTo(page);
        heading("Traccia", 12);
        new Label(page, SWT.NONE)
                .setText(
                        "How many trains fit on a line, how many tracks a station needs, and how much energy the trains use.");
        heading("Open an example", 2);
        Example.all().forEach(example -> link(example.title(), () -> NewFiles.attempt(example::open)));
        heading("Start your own", 2);
        link("New study…", () -> run(new NewStudyWizard()));
        link("Import tables or a timetable…", () -> run(new ImportWizard()));
        parent.getShell().setMaximized(true);
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        // The page is the same at any size.
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    private void heading(String text, int larger) {
        Label label = new Label(page, SWT.NONE);
        label.setText(text);
        label.setFont(new LocalResourceManager(JFaceResources.getResources(), label)
                .create(FontDescriptor.createFrom(label.getFont())
                        .increaseHeight(larger)
                        .setStyle(SWT.BOLD)));
        GridDataFactory.swtDefaults().indent(0, 14).applyTo(label);
    }

    private void link(String text, Runnable action) {
        Link link = new Link(page, SWT.NONE);
        link.setText("<a>" + Studio.literal(text) + "</a>");
        link.addListener(SWT.Selection, event -> Studio.onUi(link, action));
    }

    private static void run(IWorkbenchWizard wizard) {
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell(), wizard).open();
    }
}
