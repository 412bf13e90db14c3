<IntVectorProperty name="AllChannels" label="All Channels" command="SetAllChannels"
                   number_of_elements="1" default_values="0">
  <BooleanDomain name="bool"/>
  <Documentation>
    Takes as Channels every numeric array that is not a time, an index or a mask.
  </Documentation>
</IntVectorProperty>
<StringVectorProperty name="Channels" label="Channels" command="AddChannel"
                      clean_command="ClearChannels" repeat_command="1"
                      number_of_elements_per_command="1" element_types="2">
  <ArrayListDomain name="array_list" input_domain_name="sample_array">
    <RequiredProperties>
      <Property name="Input" function="Input"/>
    </RequiredProperties>
  </ArrayListDomain>
  <Documentation>
    The arrays that are one system's state, with all their components. The verdict, the exponents,
    the orbits and the attractor use them all. The first is the signal, unless Signal names one or
    that chosen upstream is among them. With none, those chosen upstream hold.
  </Documentation>
  <Hints>
    <NoDefault/>
    <WidgetHeight number_of_rows="4"/>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="AllChannels" value="0"/>
  </Hints>
</StringVectorProperty>
<StringVectorProperty name="ChosenChannels" command="GetChosenChannels" information_only="1"
                      number_of_elements="1" default_values="" panel_visibility="never">
  <SimpleStringInformationHelper/>
  <Documentation>The names of the signal and of the channels beside it, one a line.</Documentation>
</StringVectorProperty>
<PropertyGroup label="Several Channels">
  <Property name="AllChannels"/>
  <Property name="Channels"/>
</PropertyGroup>
