package org.traccia.dsl;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.List;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.traccia.core.method.Catalogue;
import org.traccia.model.rail.RailPackage;

/** Starts the language, with or without OSGi. */
public final class RailStandaloneSetup {
    private RailStandaloneSetup() {}

    public static Injector createInjector(Catalogue catalogue) {
        // Xtext logs each parse for debugging. With nowhere to write that, Log4j would complain on standard error.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
        }
        // The injector loads the grammar at once, and the grammar refers to these.
        for (EPackage ePackage : List.of(XtextPackage.eINSTANCE, RailPackage.eINSTANCE)) {
            EPackage.Registry.INSTANCE.put(ePackage.getNsURI(), ePackage);
        }
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        return Guice.createInjector(
                new RailRuntimeModule(), binder -> binder.bind(Catalogue.class).toInstance(catalogue));
    }
}
