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
  <InputArrayDomain name="sample_array" attribute_type="any-except-field" optional="1"/>
  <Documentation>
    The rows of a table, the points of a data set in order, or a composite of them.
  </Documentation>
</InputProperty>
@Threads@
