package org.traccia.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.traccia.dsl.ide.Outline;
import org.traccia.ui.Studio;
import org.traccia.ui.model.Editing;
import org.traccia.ui.model.LiveModel;

/** The declarations of a file, in the Outline view. */
public final class OutlinePage extends ContentOutlinePage {
    private final LiveModel.Reader reader = (file, version) -> {
        List<Outline.Entry> entries = Outline.of(file);
        Studio.onUi(getControl(), () -> show(entries));
    };
    private final IPropertyListener input = (editor, property) -> {
        if (property == IEditorPart.PROP_INPUT) {
            Editing.in((IWorkbenchPart) editor).ifPresent(this::follow);
        }
    };
    private Editing editing;
    private boolean updating;

    /** Gives the Generic Editor an outline while it shows a model. */
    public static final class Factory implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object editor, Class<T> type) {
            return Editing.in((IWorkbenchPart) editor)
                    .map(OutlinePage::new)
                    .map(type::cast)
                    .orElse(null);
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {IContentOutlinePage.class};
        }
    }

    private OutlinePage(Editing editing) {
        this.editing = editing;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setComparer(new ByName());
        tree.setContentProvider(new Parts());
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                Outline.Entry entry = (Outline.Entry) cell.getElement();
                StyledString label =
                        new StyledString(entry.name()).append("  " + entry.kind(), StyledString.QUALIFIER_STYLER);
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
            }
        });
        tree.addSelectionChangedListener(event -> {
            if (!updating && event.getStructuredSelection().getFirstElement() instanceof Outline.Entry entry) {
                editing.select(entry.nameRange());
            }
        });
        tree.setInput(editing);
        editing.model().subscribe(reader);
        editing.editor().addPropertyListener(input);
    }

    @Override
    public void dispose() {
        editing.editor().removePropertyListener(input);
        editing.model().unsubscribe(reader);
        super.dispose();
    }

    /** The editor has another model once its file has been renamed, deleted or saved under a new name. */
    private void follow(Editing next) {
        editing.model().unsubscribe(reader);
        editing = next;
        editing.model().subscribe(reader);
    }

    private void show(List<Outline.Entry> entries) {
        updating = true;

        ((Parts) getTreeViewer().getContentProvider()).top = entries;
        getTreeViewer().refresh();

        updating = false;
    }

    /** An entry stays the same one while its text moves, so that the tree keeps its state. */
    private static final class ByName implements IElementComparer {
        @Override
        public boolean equals(Object one, Object other) {
            return one instanceof Outline.Entry a && other instanceof Outline.Entry b
                    ? a.path().equals(b.path())
                    : one == other;
        }

        @Override
        public int hashCode(Object element) {
            return element instanceof Outline.Entry entry ? entry.path().hashCode() : 0;
        }
    }

    private static final class Parts implements ITreeContentProvider {
        private List<Outline.Entry> top = List.of();

        @Override
        public Object[] getElements(Object input) {
            return top.toArray();
        }

        @Override
        public Object[] getChildren(Object entry) {
            return ((Outline.Entry) entry).parts().toArray();
        }

        @Override
        public Object getParent(Object entry) {
            return null;
        }

        @Override
        public boolean hasChildren(Object entry) {
            return !((Outline.Entry) entry).parts().isEmpty();
        }
    }
}
