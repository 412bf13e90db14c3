@Filter@
<StringVectorProperty name="Signal" label="Signal" command="SetInputArrayToProcess"
                      number_of_elements="5" element_types="0 0 0 0 2"
                      default_values="0;0;0;0;(automatic)" default_values_delimiter=";"
                      panel_widget="ordinal_array">
  <ArrayListDomain name="array_list" input_domain_name="input_array" none_string="(automatic)">
    <RequiredProperties>
      <Property name="Input" function="Input"/>
    </RequiredProperties>
  </ArrayListDomain>
  <Documentation>
    The array to analyse. (automatic) is the signal chosen upstream, or else the first numeric
    array that is not a time, an index or a mask.
  </Documentation>
  <Hints>
    <NoDefault/>
  </Hints>
</StringVectorProperty>
<IntVectorProperty name="Component" label="Component" command="SetComponent"
                   number_of_elements="1" default_values="0">
  <IntRangeDomain name="range" min="0"/>
  <Documentation>The component of a vector array, from 0.</Documentation>
</IntVectorProperty>
<StringVectorProperty name="TimeArray" label="Time Array" command="SetTimeArray"
                      number_of_elements="1" default_values="" panel_visibility="advanced">
  <Documentation>
    The name of the array that holds time. When empty: the one chosen upstream, or Time, or
    else the sample index.
  </Documentation>
</StringVectorProperty>
<StringVectorProperty name="ChosenSignal" label="Chosen Signal" command="GetChosenSignal"
                      information_only="1" number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>The array that was analysed.</Documentation>
  <Hints>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
<StringVectorProperty name="TimeUnit" command="GetTimeUnit" information_only="1"
                      number_of_elements="1" default_values="" panel_visibility="never">
  <SimpleStringInformationHelper/>
  <Documentation>The unit of time, such as s, ms or sample; empty when it is not known.</Documentation>
</StringVectorProperty>
<PropertyGroup label="Series">
  <Property name="Signal"/>
  <Property name="Component"/>
  <Property name="TimeArray"/>
  <Property name="ChosenSignal"/>
</PropertyGroup>
