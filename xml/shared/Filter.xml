@Reports@
<InputProperty name="Input" command="SetInputConnection">
  <ProxyGroupDomain name="groups">
    <Group name="sources"/>
    <Group name="filters"/>
  </ProxyGroupDomain>
  <DataTypeDomain name="input_type">
    <DataType value="vtkTable"/>
    <DataType value="vtkDataSet"/>
    <DataType value="vtkDataObjectTree"/>
  </DataTypeDomain>
  <InputArrayDomain name="input_array" attribute_type="any" optional="1"/>
  <Documentation>
    The rows of a table, the points of a data set in order, or a composite of them.
  </Documentation>
</InputProperty>
<IntVectorProperty name="Threads" label="Threads" command="SetThreads"
                   number_of_elements="1" default_values="0" panel_visibility="advanced">
  <IntRangeDomain name="range" min="0"/>
  <Documentation>
    The most threads to use; 0 is one a core. Results do not depend on it.
  </Documentation>
</IntVectorProperty>
