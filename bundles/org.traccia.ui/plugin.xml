<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product -->
  <extension id="studio" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Traccia">
      <property name="appName" value="Traccia"/>
      <property name="windowImages" value="icons/traccia.svg"/>
      <property name="aboutText" value="Traccia: capacity, station and energy studies of railway lines.&#10;&#10;Under the Eclipse Public License 2.0."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.traccia.ui.welcome" class="org.traccia.ui.start.Welcome" label="Welcome" icon="icons/traccia.svg"/>
    <introProductBinding introId="org.traccia.ui.welcome" productId="org.traccia.ui.studio"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.traccia.ui.start.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.traccia.ui.perspective" name="Traccia" class="org.traccia.ui.StudioPerspective"
        icon="icons/traccia.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.traccia.ui" name="Traccia"/>
    <view id="org.traccia.ui.line" name="Line" category="org.traccia.ui" class="org.traccia.ui.line.LineView"
        icon="icons/traccia.svg"/>
    <view id="org.traccia.ui.results" name="Results" category="org.traccia.ui"
        class="org.traccia.ui.results.ResultsView" icon="icons/results.svg"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.traccia.ui" name="Traccia"/>
    <wizard id="org.traccia.ui.newStudy" name="Study" category="org.traccia.ui"
        class="org.traccia.ui.start.NewStudyWizard" icon="icons/traccia.svg">
      <description>A small model of a line, with studies that compute at once.</description>
    </wizard>
    <wizard id="org.traccia.ui.examples" name="Example Studies" category="org.traccia.ui"
        class="org.traccia.ui.start.ExamplesWizard" icon="icons/results.svg">
      <description>The models that come with Traccia.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.traccia.ui" name="Traccia"/>
    <wizard id="org.traccia.ui.import" name="Tables or a Timetable" category="org.traccia.ui"
        class="org.traccia.ui.start.ImportWizard" icon="icons/traccia.svg">
      <description>Makes a model of tables, a GTFS feed, or railtoolkit and TTOBench files.</description>
    </wizard>
  </extension>

  <!-- The text editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.traccia.ui.rail" name="Traccia model" base-type="org.eclipse.core.runtime.text"
        file-extensions="rail" describer="org.traccia.ui.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.traccia.ui.rail" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.traccia.ui.rail" icon="icons/traccia.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.CompletionList"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.traccia.ui.hover" contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor name="Traccia" contentType="org.traccia.ui.rail" class="org.traccia.ui.editor.Fixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.traccia.ui.links" name="Traccia declaration" targetId="org.eclipse.ui.DefaultTextEditor"
        class="org.traccia.ui.editor.Links"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.traccia.ui.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension id="problem" name="Traccia problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.traccia.ui.isModel" namespace="org.traccia.ui" properties="isModel"
        type="org.eclipse.ui.IWorkbenchPart" class="org.traccia.ui.editor.IsModel"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.traccia.ui.inModel">
      <with variable="activeEditor">
        <instanceof value="org.eclipse.ui.texteditor.ITextEditor"/>
        <test property="org.traccia.ui.isModel"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.traccia.ui" name="Traccia"/>
    <command id="org.traccia.ui.report" name="Write and Open the Report" categoryId="org.traccia.ui"/>
    <command id="org.traccia.ui.format" name="Format" categoryId="org.traccia.ui"/>
    <command id="org.traccia.ui.rename" name="Rename…" categoryId="org.traccia.ui"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.traccia.ui.report" class="org.traccia.ui.results.ReportHandler">
      <activeWhen><reference definitionId="org.traccia.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.traccia.ui.format" class="org.traccia.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.traccia.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.traccia.ui.rename" class="org.traccia.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.traccia.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.traccia.ui.editor.ReferencesHandler">
      <activeWhen><reference definitionId="org.traccia.ui.inModel"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.traccia.ui.report" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.traccia.ui.format" sequence="M1+M2+F" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key commandId="org.traccia.ui.rename" sequence="M3+M2+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.traccia.ui.report" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.traccia.ui.menu" label="Study" mnemonic="t">
        <command commandId="org.traccia.ui.report"/>
        <separator name="text" visible="true"/>
        <command commandId="org.traccia.ui.format"/>
        <command commandId="org.traccia.ui.rename"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.traccia.ui.results">
      <command commandId="org.traccia.ui.report"/>
    </menuContribution>
    <menuContribution locationURI="popup:#GenericEditorContext?after=additions">
      <command commandId="org.traccia.ui.rename"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.traccia.ui.format"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
  </extension>
</plugin>
