<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.traccia.design.feature" label="Traccia for Sirius" version="0.1.0.qualifier" provider-name="Traccia">
  <description>Diagrams and tables of .rail files, for an Eclipse that has Sirius.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <includes id="org.traccia.workbench.feature" version="0.0.0"/>
  <plugin id="org.traccia.design" version="0.0.0"/>
</feature>
