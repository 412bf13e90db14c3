<ProxyGroupDomain name="groups">
  <Group name="sources"/>
  <Group name="filters"/>
</ProxyGroupDomain>
<DataTypeDomain name="input_type">
  <DataType value="vtkTable"/>
  <DataType value="vtkDataSet"/>
  <DataType value="vtkDataObjectTree"/>
</DataTypeDomain>
<Hints>
  <Optional/>
</Hints>
