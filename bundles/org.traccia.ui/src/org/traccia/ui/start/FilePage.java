package org.traccia.ui.start;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.traccia.ui.Studio;

/** A page that asks where a new model goes, and whatever else its subclass wants to know. */
abstract class FilePage extends WizardPage {
    private final Optional<IContainer> selected;
    private Composite form;
    private Text project;
    private Text file;

    FilePage(String title, String description, IStructuredSelection selection) {
        super(title, title, null);
        setDescription(description);
        selected = Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .map(resource -> resource instanceof IContainer folder ? folder : resource.getParent());
    }

    @Override
    public final void createControl(Composite parent) {
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
        addFields(form);
        project = field(
                "&Project:",
                selected.map(folder -> folder.getProject().getName()).orElse("Studies"));
        file = field(
                "File &name:",
                IntStream.iterate(1, n -> n + 1)
                        .mapToObj(n -> "study" + (n == 1 ? "" : "-" + n) + Studio.EXTENSION)
                        .filter(name ->
                                !folder().getFile(IPath.fromOSString(name)).exists())
                        .findFirst()
                        .orElseThrow());
        setControl(form);
        setPageComplete(objection().isEmpty());
    }

    abstract void addFields(Composite parent);

    /** What is wrong with the subclass's own fields. */
    abstract Optional<String> objection();

    final Text field(String label, String value) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.addModifyListener(event -> check());
        return text;
    }

    final void check() {
        Optional<String> error = objection().or(this::placeObjection);
        setErrorMessage(error.map(Studio::literal).orElse(null));
        setPageComplete(error.isEmpty());
    }

    /** Writes the file and opens it. Returns whether it could. */
    final boolean create(String text) {
        return NewFiles.attempt(() -> {
            NewFiles.project(project.getText().strip());
            NewFiles.show(NewFiles.create(folder(), fileName(), text.getBytes(StandardCharsets.UTF_8)));
        });
    }

    private Optional<String> placeObjection() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        return Stream.of(
                        workspace.validateName(project.getText().strip(), IResource.PROJECT),
                        workspace.validateName(file.getText().strip(), IResource.FILE))
                .filter(status -> !status.isOK())
                .map(IStatus::getMessage)
                .findFirst()
                .or(() -> Optional.of(fileName() + " is there already. Choose another name.")
                        .filter(taken ->
                                folder().getFile(IPath.fromOSString(fileName())).exists()));
    }

    /** The selected folder, as long as the project is still that folder's. */
    private IContainer folder() {
        IProject named = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(project.getText().strip());
        return selected.filter(folder -> named.equals(folder.getProject())).orElse(named);
    }

    private String fileName() {
        String name = file.getText().strip();
        return name.endsWith(Studio.EXTENSION) ? name : name + Studio.EXTENSION;
    }
}
