<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.traccia.feature" label="Traccia" version="0.1.0.qualifier" provider-name="Traccia">
  <description>The .rail language, and its capacity, station and energy studies.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.traccia.core" version="0.0.0"/>
  <plugin id="org.traccia.network" version="0.0.0"/>
  <plugin id="org.traccia.dynamics" version="0.0.0"/>
  <plugin id="org.traccia.capacity" version="0.0.0"/>
  <plugin id="org.traccia.stations" version="0.0.0"/>
  <plugin id="org.traccia.simulation" version="0.0.0"/>
  <plugin id="org.traccia.model" version="0.0.0"/>
  <plugin id="org.traccia.dsl" version="0.0.0"/>
  <plugin id="org.traccia.analysis" version="0.0.0"/>
  <plugin id="org.traccia.generator" version="0.0.0"/>
  <plugin id="org.traccia.dsl.ide" version="0.0.0"/>
  <plugin id="org.traccia.diagram" version="0.0.0"/>
  <plugin id="org.traccia.exchange" version="0.0.0"/>
  <plugin id="org.traccia.cli" version="0.0.0"/>
</feature>
