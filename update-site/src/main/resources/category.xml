<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="aion" label="Aion">
    <description>A workbench for constraint problems over time, games and search.</description>
  </category-def>
  <feature id="dev.aion.feature" version="@VERSION@">
    <category name="aion"/>
  </feature>
</site>
