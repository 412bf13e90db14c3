<IntVectorProperty name="SeriesKind" label="Series Kind" command="SetSeriesKind"
                   number_of_elements="1" default_values="0">
  <EnumerationDomain name="enum">
    <Entry value="0" text="Automatic"/>
    <Entry value="1" text="Flow"/>
    <Entry value="2" text="Map"/>
  </EnumerationDomain>
  <Documentation>
    A Map, such as an iterated map or beat intervals, has no values between its samples, so it
    is not cleaned, smoothed automatically or interpolated. Automatic takes what was given
    upstream for the same signal, or else recognises the kind. An Ordinal Partition Filter
    recognises it only when Noise Handling is Automatic.
  </Documentation>
</IntVectorProperty>
<StringVectorProperty name="ChosenSeriesKind" label="Chosen Series Kind"
                      command="GetChosenSeriesKind" information_only="1"
                      number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>Flow or Map, where that was given or recognised.</Documentation>
  <Hints>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="ChosenSeriesKind" value="" inverse="1"/>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
<DoubleVectorProperty name="Cycle" label="Cycle" command="SetCycle"
                      number_of_elements="1" default_values="0">
  <Documentation>
    The samples in one cycle of the main oscillation, which sets the scale of the whole analysis.
    0 takes what was given upstream for the same signal, or else finds it.
  </Documentation>
</DoubleVectorProperty>
<DoubleVectorProperty name="ChosenCycle" command="GetChosenCycle" information_only="1"
                      number_of_elements="1" default_values="0" panel_visibility="never">
  <SimpleDoubleInformationHelper/>
  <Documentation>The samples in a cycle, as given or found; 0 when there is none.</Documentation>
</DoubleVectorProperty>
<StringVectorProperty name="Profile" label="Profile" command="GetProfile"
                      information_only="1" number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>
    What the signal is taken for from here on: its kind, its usable samples, its cycle and its noise.
  </Documentation>
  <Hints>
    <Widget type="multi_line"/>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="Profile" value="" inverse="1"/>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
<PropertyGroup label="Profile">
  <Property name="SeriesKind"/>
  <Property name="ChosenSeriesKind"/>
  <Property name="Cycle"/>
  <Property name="Profile"/>
</PropertyGroup>
