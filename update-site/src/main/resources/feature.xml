<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.aion.feature" label="Aion" version="@VERSION@" provider-name="Aion">
  <description>Editors, validators and solvers for constraint problems over time, games and search.</description>
  <license url="LICENSE">Aion is made available under the Eclipse Public License 2.0. The file LICENSE in this feature has its text, and NOTICE.md names the libraries that Aion carries, with their versions, licences and sources.</license>
  <plugin id="dev.aion.solver" version="@VERSION@" unpack="false"/>
  <plugin id="dev.aion.ui" version="@VERSION@" unpack="true"/>
</feature>
