package org.traccia.ui.line;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.traccia.diagram.Property;

/** The selected part in the Properties view. It is asked afresh each time, because every edit makes new parts. */
final class PartProperties implements IPropertySource {
    private final LineCanvas canvas;
    private final LineEdits edits;

    PartProperties(LineCanvas canvas, LineEdits edits) {
        this.canvas = canvas;
        this.edits = edits;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return properties()
                .map(property -> new TextPropertyDescriptor(property.label(), property.label()))
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object label) {
        return named(label).map(Property::value).orElse("");
    }

    @Override
    public void setPropertyValue(Object label, Object value) {
        named(label).ifPresent(property -> edits.set(property, (String) value));
    }

    @Override
    public boolean isPropertySet(Object label) {
        return named(label)
                .filter(property -> !property.isFixed() && !property.value().isEmpty())
                .isPresent();
    }

    @Override
    public void resetPropertyValue(Object label) {
        setPropertyValue(label, "");
    }

    @Override
    public Object getEditableValue() {
        return null;
    }

    private Optional<Property> named(Object label) {
        return properties().filter(property -> property.label().equals(label)).findFirst();
    }

    private Stream<Property> properties() {
        return canvas.selected().stream().flatMap(part -> part.statement().properties().stream());
    }

    /** Keeps the order in which the properties are written. */
    static final class Page extends PropertySheetPage {
        Page() {
            setSorter(new PropertySheetSorter() {
                @Override
                public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
                    return 0;
                }
            });
        }
    }
}
