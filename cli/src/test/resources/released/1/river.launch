<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="dev.aion.ui.launch">
    <intAttribute key="dev.aion.format" value="1"/>
    <stringAttribute key="dev.aion.model" value="/aion-examples/stream/river-crossing.stcsp"/>
    <mapAttribute key="dev.aion.options">
        <mapEntry key="memory" value="256m"/>
        <mapEntry key="prefixes" value="3"/>
        <mapEntry key="timeout" value="60"/>
    </mapAttribute>
    <mapAttribute key="dev.aion.parameters">
        <mapEntry key="n" value="4"/>
    </mapAttribute>
    <booleanAttribute key="dev.aion.report" value="false"/>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/aion-examples/stream/river-crossing.stcsp"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.eclipse.debug.ui.ATTR_CONSOLE_ENCODING" value="UTF-8"/>
</launchConfiguration>
