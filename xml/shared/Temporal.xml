@Reports@
<InputProperty name="Input" command="SetInputConnection">
  <ProxyGroupDomain name="groups">
    <Group name="sources"/>
    <Group name="filters"/>
  </ProxyGroupDomain>
  <DataTypeDomain name="input_type">
    <DataType value="vtkDataSet"/>
  </DataTypeDomain>
  <InputArrayDomain name="input_array" attribute_type="any" optional="1"/>
  <Documentation>A data set or a composite, with time steps.</Documentation>
</InputProperty>
@Threads@
@SignalArray@
<DoubleVectorProperty name="TimeRange" label="Time Range" command="SetTimeRange"
                      number_of_elements="2" default_values="0 0">
  <Documentation>The first and the last time to use. 0 and 0 is all.</Documentation>
</DoubleVectorProperty>
<IntVectorProperty name="RepairTime" label="Repair Time" command="SetRepairTime"
                   number_of_elements="1" default_values="1" panel_visibility="advanced">
  <BooleanDomain name="bool"/>
  <Documentation>
    Follows the mesh at equal steps where its times are rounded, a step is lost or the interval of
    output changes. A warning says what was done.
  </Documentation>
</IntVectorProperty>
<IntVectorProperty name="IsOnCells" label="Is On Cells" command="GetIsOnCells"
                   information_only="1" number_of_elements="1" default_values="0"
                   panel_visibility="never">
  <SimpleIntInformationHelper/>
  <Documentation>Whether the signal is on the cells.</Documentation>
</IntVectorProperty>
