<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.traccia.design" name="Traccia" class="org.traccia.design.DesignPlugin"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rail" class="org.traccia.design.text.SemanticResource$Factory"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:traccia:rail:1" class="org.traccia.design.services.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.traccia.design.open" name="Open in Sirius" categoryId="org.traccia.ui"
        defaultHandler="org.traccia.design.sirius.OpenHandler"/>
    <command id="org.traccia.design.arrange" name="Arrange the Diagram" categoryId="org.traccia.ui"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.traccia.design.arrange" class="org.traccia.design.sirius.ArrangeHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.traccia.ui.menu?after=org.eclipse.ui.genericeditor.findReferences">
      <separator name="sirius" visible="true"/>
      <command commandId="org.traccia.design.open"/>
      <command commandId="org.traccia.design.arrange"/>
    </menuContribution>
  </extension>
</plugin>
