<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.traccia.workbench.feature" label="Traccia Workbench" version="0.1.0.qualifier" provider-name="Traccia">
  <description>The .rail editor, the line diagram and the results view.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <includes id="org.traccia.feature" version="0.0.0"/>
  <plugin id="org.traccia.ui" version="0.0.0"/>
</feature>
