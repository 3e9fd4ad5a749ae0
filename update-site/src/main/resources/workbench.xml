<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What only the assembled workbench needs, since it has no help system, cheat sheets or debugger. -->
<plugin>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="dev.aion.ui/dev.aion.ui.help.PlainHelp"/>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <activity id="dev.aion.workbench.absent" name="Parts that are not installed">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="dev.aion.workbench.absent"
      pattern="org\.eclipse\.platform/org\.eclipse\.ui\.cheatsheets\..*"/>
    <activityPatternBinding activityId="dev.aion.workbench.absent"
      pattern="org\.eclipse\.debug\.ui/.*(actions\.(Open)?Debug|contextualLaunch\.debug).*"/>
  </extension>
</plugin>
