<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="traccia" label="Traccia"/>
  <feature id="org.traccia.workbench.feature">
    <category name="traccia"/>
  </feature>
  <feature id="org.traccia.design.feature">
    <category name="traccia"/>
  </feature>
</site>
