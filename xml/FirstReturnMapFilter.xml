<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="FirstReturnMapFilter" label="First Return Map Filter"
                 class="vtkFirstReturnMapFilter"
                 base_proxygroup="ordinal_internal" base_proxyname="OrdinalAlgorithm">
      <Documentation short_help="Draws the first return maps of ordinal sections.">
        Pairs the value at each entrance to a partition with the value at the next entrance. The
        outputs are a vertex at (value, next value, 0) for each return, and a table of the
        sections.
      </Documentation>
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
          A series from an Ordinal Partition Filter or a Partition Entropy Filter.
        </Documentation>
      </InputProperty>
      <OutputPort name="Return Map" index="0"/>
      <OutputPort name="Sections" index="1"/>
      <IntVectorProperty name="Sections" label="Sections" command="SetSections"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="All"/>
          <Entry value="1" text="Pattern"/>
          <Entry value="2" text="Rank"/>
          <Entry value="3" text="Level"/>
        </EnumerationDomain>
        <Documentation>
          The partitions that serve as sections. Rank and Level need a Partition Entropy Filter
          upstream.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Pattern" label="Pattern" command="SetPattern"
                            number_of_elements="1" default_values="4,3,2,1">
        <Documentation>
          The pattern of the section, in the ranking chosen upstream: 4,3,2,1 or [4, 3, 2, 1] or 4 3
          2 1 or, up to order 9, 4321.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Sections" value="1"/>
        </Hints>
      </StringVectorProperty>
      <IntVectorProperty name="Rank" label="Rank" command="SetRank"
                         number_of_elements="1" default_values="1">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>The rank of the section; 1 has the highest entropy.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Sections" value="2"/>
        </Hints>
      </IntVectorProperty>
      <IntVectorProperty name="Level" label="Level" command="SetLevel"
                         number_of_elements="1" default_values="1">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>The entropy level of the sections; 1 is the highest.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Sections" value="3"/>
        </Hints>
      </IntVectorProperty>
      <IntVectorProperty name="Iterate" label="Iterate" command="SetIterate"
                         number_of_elements="1" default_values="1">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>k, for the map from each entrance to the k-th after it.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Observable" label="Observable" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values="0;0;0;0;(automatic)" default_values_delimiter=";">
        <ArrayListDomain name="array_list" input_domain_name="input_array" none_string="(automatic)">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The array whose values are plotted. (automatic) is the signal that was partitioned.
        </Documentation>
        <Hints>
          <NoDefault/>
        </Hints>
      </StringVectorProperty>
      <IntVectorProperty name="Component" label="Component" command="SetComponent"
                         number_of_elements="1" default_values="0"
                         panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>The component of a vector observable, from 0.</Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Section">
        <Property name="Sections"/>
        <Property name="Pattern"/>
        <Property name="Rank"/>
        <Property name="Level"/>
      </PropertyGroup>
      <PropertyGroup label="Map">
        <Property name="Iterate"/>
        <Property name="Observable"/>
        <Property name="Component"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Ordinal Sections"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
