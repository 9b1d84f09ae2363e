package org.traccia.design.services;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.traccia.design.sirius.Sessions;
import org.traccia.model.query.Names;
import org.traccia.model.rail.Model;
import org.traccia.model.rail.Named;
import org.traccia.model.rail.RailPackage;
import org.traccia.model.rail.RailPackage.Literals;
import org.traccia.model.rail.Study;
import org.traccia.ui.Studio;

/** Labels for Sirius's trees, and properties that are set in the text like any other edit. */
public final class ItemProviders extends ReflectiveItemProviderAdapterFactory {
    public ItemProviders() {
        reflectiveItemProviderAdapter = new Provider(this);
    }

    @Override
    public boolean isFactoryForType(Object type) {
        return type == RailPackage.eINSTANCE || supportedTypes.contains(type);
    }

    private static final class Provider extends ReflectiveItemProvider {
        Provider(AdapterFactory factory) {
            super(factory);
        }

        @Override
        public String getText(Object element) {
            return element instanceof Model model
                    ? Objects.requireNonNullElse(model.getTitle(), "model")
                    : Names.of((EObject) element);
        }

        @Override
        public Object getImage(Object element) {
            return URI.createPlatformPluginURI(
                    Studio.ID + "/icons/" + (element instanceof Study ? "results" : "traccia") + ".svg", true);
        }

        @Override
        public Collection<?> getChildren(Object element) {
            return ((EObject) element)
                    .eContents().stream().filter(Named.class::isInstance).toList();
        }

        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object element) {
            return new ElementServices()
                    .properties((EObject) element).stream()
                            .<IItemPropertyDescriptor>map(property -> new Descriptor(adapterFactory, property.label()))
                            .toList();
        }
    }

    /** Every property is a text here, as it is in the file. */
    private static final class Descriptor extends ItemPropertyDescriptor {
        Descriptor(AdapterFactory factory, String label) {
            super(factory, label, label, Literals.NAMED__NAME, true);
        }

        @Override
        public String getId(Object element) {
            return displayName;
        }

        @Override
        public Object getPropertyValue(Object element) {
            return new ElementServices().valueOf((EObject) element, displayName);
        }

        @Override
        public boolean isPropertySet(Object element) {
            return !getPropertyValue(element).equals("");
        }

        @Override
        public void resetPropertyValue(Object element) {
            setPropertyValue(element, "");
        }

        @Override
        public void setPropertyValue(Object element, Object value) {
            if (!getPropertyValue(element).equals(value)) {
                Sessions.change(
                        AdapterFactoryEditingDomain.getEditingDomainFor(element),
                        "Set " + displayName,
                        () -> new ElementServices()
                                .setValue((EObject) element, displayName, Objects.toString(value, "")));
            }
        }
    }
}
