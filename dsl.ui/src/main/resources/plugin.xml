<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- A language's extensions are all that this plug-in needs to be told of it. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.aion.ui.model" name="Aion Model" base-type="org.eclipse.core.runtime.text"
      describer="dev.aion.ui.editor.Describer"
      default-charset="UTF-8" file-extensions="stcsp,csp,qchr,chr,spacetime,msvl,oz"/>
  </extension>

  <!-- Editing: the Generic Editor, under our own name and icon. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.aion.ui.editor" name="Aion Editor" icon="icons/model.png" default="true"
      class="dev.aion.ui.editor.EditorFactory"
      contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="dev.aion.ui.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="dev.aion.ui.editor.Colours" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="dev.aion.ui.editor.LiveProblems" contentType="dev.aion.ui.model"/>
    <reconciler class="dev.aion.ui.editor.Hover" contentType="dev.aion.ui.model"/>
    <reconciler class="dev.aion.ui.editor.RelatedPlaces" contentType="dev.aion.ui.model"/>
    <reconciler class="dev.aion.ui.editor.ParameterHints" contentType="dev.aion.ui.model"/>
    <reconciler class="dev.aion.ui.launch.RunMarks" contentType="dev.aion.ui.model"/>
    <reconciler class="dev.aion.ui.launch.Standby" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="dev.aion.ui.editor.Folds" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="dev.aion.ui.editor.Highlights" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="dev.aion.ui.editor.Assist" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="dev.aion.ui.editor.QuickAssist" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="dev.aion.ui.editor.AutoEdit" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="dev.aion.ui.numbers" label="Aion: the parts of a problem" class="dev.aion.ui.editor.Numbers"/>
  </extension>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="dev.aion.ui.compare" label="Aion Model Compare" class="dev.aion.ui.editor.Comparing"
      extensions="stcsp,csp,qchr,chr,spacetime,msvl,oz"/>
    <contentTypeBinding contentTypeId="dev.aion.ui.model" contentMergeViewerId="dev.aion.ui.compare"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.aion.ui.preferences" name="Aion" class="dev.aion.ui.preferences.TypingPage"/>
    <page id="dev.aion.ui.severities" name="Problem Severities" category="dev.aion.ui.preferences"
      class="dev.aion.ui.preferences.SeveritiesPage"/>
    <page id="dev.aion.ui.templates" name="Templates" category="dev.aion.ui.preferences"
      class="dev.aion.ui.preferences.TemplatesPage"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="dev.aion.ui.related"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="dev.aion.ui.related" label="Aion: part of a problem"
      textPreferenceKey="aionRelatedText" textPreferenceValue="true"
      textStylePreferenceKey="aionRelatedStyle" textStylePreferenceValue="BOX"
      colorPreferenceKey="aionRelatedColour" colorPreferenceValue="230,120,0"
      overviewRulerPreferenceKey="aionRelatedOverview" overviewRulerPreferenceValue="true"
      verticalRulerPreferenceKey="aionRelatedRuler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="dev.aion.ui.editor.Brackets" contentType="dev.aion.ui.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.aion.ui.model" icon="icons/model.png"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="dev.aion.ui.declaration" name="Aion Declaration"
      class="dev.aion.ui.editor.Declarations" targetId="org.eclipse.ui.DefaultTextEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="dev.aion.ui.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="dev.aion.ui.references" class="dev.aion.ui.search.ReferencesPage"
      searchResultClass="dev.aion.ui.search.References"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="dev.aion.ui.colours" label="Aion"/>
    <colorDefinition id="dev.aion.ui.keyword" label="Keyword" value="127,0,85" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.comment" label="Comment" value="63,127,95" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.number" label="Number" value="9,110,110" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.string" label="String" value="42,0,255" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.variable" label="Variable" value="0,0,192" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.constant" label="Constant" value="140,85,0" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.function" label="Function" value="0,100,150" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.type" label="Type" value="90,60,170" categoryId="dev.aion.ui.colours"/>
    <colorDefinition id="dev.aion.ui.local" label="Local" value="106,62,62" categoryId="dev.aion.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.aion.ui.editing">
      <with variable="activePartId"><equals value="dev.aion.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.aion.ui.context" name="Editing Aion Models"
      parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.aion.ui.commands" name="Aion"/>
    <command id="dev.aion.ui.format" name="Format" categoryId="dev.aion.ui.commands"/>
    <command id="dev.aion.ui.toggleComment" name="Toggle Comment" categoryId="dev.aion.ui.commands"/>
    <command id="dev.aion.ui.rename" name="Rename Element" categoryId="dev.aion.ui.commands"/>
    <command id="dev.aion.ui.references" name="Find References" categoryId="dev.aion.ui.commands"/>
    <command id="dev.aion.ui.quickOutline" name="Quick Outline" categoryId="dev.aion.ui.commands"/>
    <command id="dev.aion.ui.hints" name="Parameter Hints" categoryId="dev.aion.ui.commands"/>
    <command id="dev.aion.ui.openByName" name="Open by Name" categoryId="dev.aion.ui.commands"
      defaultHandler="dev.aion.ui.search.OpenByName"/>
    <command id="dev.aion.ui.showManual" name="Aion Manual" categoryId="dev.aion.ui.commands"
      defaultHandler="dev.aion.ui.help.ShowManual"/>
    <command id="dev.aion.ui.helpOnThis" name="Help on This" categoryId="dev.aion.ui.commands"
      defaultHandler="dev.aion.ui.help.ShowManual"/>
    <command id="dev.aion.ui.toplevel" name="Open Toplevel" categoryId="dev.aion.ui.commands"
      defaultHandler="dev.aion.ui.launch.OpenToplevel"/>
    <command id="dev.aion.ui.addNature" name="Add Aion Checking" categoryId="dev.aion.ui.commands"
      defaultHandler="dev.aion.ui.build.AddNature"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="dev.aion.ui.format" class="dev.aion.ui.editor.Format">
      <activeWhen><reference definitionId="dev.aion.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="dev.aion.ui.toggleComment" class="dev.aion.ui.editor.ToggleComment">
      <activeWhen><reference definitionId="dev.aion.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="dev.aion.ui.quickOutline" class="dev.aion.ui.editor.QuickOutline">
      <activeWhen><reference definitionId="dev.aion.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="dev.aion.ui.hints" class="dev.aion.ui.editor.ParameterHints$Show">
      <activeWhen><reference definitionId="dev.aion.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="dev.aion.ui.rename" class="dev.aion.ui.editor.Rename">
      <activeWhen><reference definitionId="dev.aion.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="dev.aion.ui.references" class="dev.aion.ui.search.FindReferences">
      <activeWhen><reference definitionId="dev.aion.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.aion.ui.format" sequence="M1+M2+F" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.toggleComment" sequence="M1+/" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.quickOutline" sequence="M1+O" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.hints" sequence="CTRL+M2+SPACE" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.openByName" sequence="M1+M2+T" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.helpOnThis" sequence="F1" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.rename" sequence="M2+M3+R" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="dev.aion.ui.references" sequence="M1+M2+G" contextId="dev.aion.ui.context"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="dev.aion.ui.editing"/></visibleWhen>
      </command>
      <command commandId="dev.aion.ui.references" label="Find References">
        <visibleWhen><reference definitionId="dev.aion.ui.editing"/></visibleWhen>
      </command>
      <command commandId="dev.aion.ui.rename" label="Rename Element...">
        <visibleWhen><reference definitionId="dev.aion.ui.editing"/></visibleWhen>
      </command>
      <command commandId="dev.aion.ui.toplevel">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="dev.aion.ui.format" label="Format">
        <visibleWhen><reference definitionId="dev.aion.ui.editing"/></visibleWhen>
      </command>
      <command commandId="dev.aion.ui.toggleComment" label="Toggle Comment">
        <visibleWhen><reference definitionId="dev.aion.ui.editing"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext2">
      <command commandId="dev.aion.ui.openByName" label="Open by Name in Aion Models..."/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.main.ext">
      <command commandId="dev.aion.ui.showManual" icon="icons/aion.png"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="dev.aion.ui.addNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not>
                <test property="org.eclipse.core.resources.projectNature" value="dev.aion.ui.nature"/>
              </not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Checking closed files -->
  <extension id="problem" name="Aion Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="task" name="Aion Task" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.taskmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.aion.ui.problem" class="dev.aion.ui.editor.Resolutions"/>
  </extension>
  <extension id="builder" name="Aion Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="dev.aion.ui.build.Builder"/>
    </builder>
  </extension>
  <extension id="nature" name="Aion" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="dev.aion.ui.build.Nature"/>
    </runtime>
    <builder id="dev.aion.ui.builder"/>
  </extension>

  <!-- Starting -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.aion.ui.wizards" name="Aion"/>
    <wizard id="dev.aion.ui.newProject" name="Aion Project" icon="icons/aion.png" project="true"
      category="dev.aion.ui.wizards" class="dev.aion.ui.start.ProjectWizard"
      finalPerspective="dev.aion.ui.perspective">
      <description>Create a project whose models are checked as they change.</description>
    </wizard>
    <wizard id="dev.aion.ui.examples" name="Aion Examples" icon="icons/aion.png" project="true"
      category="dev.aion.ui.wizards" class="dev.aion.ui.start.ProjectWizard:examples"
      finalPerspective="dev.aion.ui.perspective">
      <description>Create a project with the examples of every language.</description>
    </wizard>
    <wizard id="dev.aion.ui.newModel" name="Aion Model" icon="icons/model.png"
      category="dev.aion.ui.wizards" class="dev.aion.ui.start.ModelWizard">
      <description>Create a small model to start from.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.aion.ui.perspective" name="Aion" icon="icons/aion.png"
      class="dev.aion.ui.start.Perspective"/>
  </extension>

  <!-- The manual, for an Eclipse that has a help system. -->
  <extension point="org.eclipse.help.toc">
    <toc file="toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.help.contentProducer">
    <contentProducer producer="dev.aion.ui.help.HelpPages"/>
  </extension>

  <!-- Launching -->
  <extension id="runProblem" name="Aion Run Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="dev.aion.ui.launch" name="Aion Model" modes="run"
      delegate="dev.aion.ui.launch.Launcher" allowCommandLine="true" allowOutputMerging="false"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="dev.aion.ui.launchImage" configTypeID="dev.aion.ui.launch"
      icon="icons/aion.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="dev.aion.ui.tabs" type="dev.aion.ui.launch"
      class="dev.aion.ui.launch.Tabs" description="Solve a model in a process of its own"/>
  </extension>
  <!-- Run As appears for what is declared launchable; Eclipse never asks for the adapter itself. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="dev.aion.ui.run" label="Aion Model" icon="icons/aion.png" modes="run"
      class="dev.aion.ui.launch.Shortcut">
      <configurationType id="dev.aion.ui.launch"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.contentTypeId" value="dev.aion.ui.model"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="dev.aion.ui.views" name="Aion"/>
    <view id="dev.aion.ui.report" name="Aion Report" icon="icons/aion.png" category="dev.aion.ui.views"
      class="dev.aion.ui.launch.ReportView"/>
    <view id="dev.aion.ui.runs" name="Runs" icon="icons/aion.png" category="dev.aion.ui.views"
      class="dev.aion.ui.launch.RunsView"/>
    <view id="dev.aion.ui.forms" name="Forms" icon="icons/model.png" category="dev.aion.ui.views"
      class="dev.aion.ui.editor.FormsView"/>
    <view id="dev.aion.ui.schedule" name="Schedule" icon="icons/model.png" category="dev.aion.ui.views"
      class="dev.aion.ui.editor.ScheduleView"/>
    <view id="dev.aion.ui.manual" name="Aion Manual" icon="icons/aion.png" category="dev.aion.ui.views"
      class="dev.aion.ui.help.ManualView"/>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="dev.aion.ui.locations" class="dev.aion.ui.launch.Locations"
      regex="(?m)^[^\r\n]{1,400}?:\d{1,9}:\d{1,9}(?=: )" qualifier=":\d+:\d+: ">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="aion"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>
</plugin>
