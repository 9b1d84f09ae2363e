package org.traccia.ui.start;

import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.traccia.ui.Studio;

/** Opens an example. */
public final class ExamplesWizard extends Wizard implements INewWizard {
    public static final String ID = Studio.ID + ".examples";

    private ListViewer list;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Examples");
        addPage(new WizardPage("examples", "Open an example", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription(
                        "All are copied to the project Examples. Those that are there already stay as they are.");
                List<Example> examples = Example.all();
                list = new ListViewer(parent, SWT.SINGLE | SWT.BORDER);
                list.setContentProvider(ArrayContentProvider.getInstance());
                list.setLabelProvider(LabelProvider.createTextProvider(example -> ((Example) example).title()));
                list.setInput(examples);
                list.setSelection(new StructuredSelection(examples.get(0)));
                list.addSelectionChangedListener(
                        event -> setPageComplete(!event.getSelection().isEmpty()));
                setControl(list.getControl());
            }
        });
    }

    @Override
    public boolean performFinish() {
        return NewFiles.attempt(((Example) list.getStructuredSelection().getFirstElement())::open);
    }
}
