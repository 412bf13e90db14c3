<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="FirstReturnMapFilter" label="First Return Map Filter"
                 class="vtkFirstReturnMapFilter">
      <Documentation short_help="Draws the first return maps of ordinal sections.">
        Pairs the value at each entrance to a partition with the value at the next entrance. The
        outputs are a vertex at (value, next value, 0) for each return, and a table of the
        sections.
      </Documentation>
      @Filter@
      <OutputPort name="Return Map" index="0"/>
      <OutputPort name="Sections" index="1"/>
      <IntVectorProperty name="Sections" label="Sections" command="SetSections"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="All"/>
          <Entry value="1" text="Pattern"/>
          <Entry value="2" text="Rank"/>
          <Entry value="3" text="Level"/>
          <Entry value="4" text="Clearest"/>
          <Entry value="5" text="Maxima"/>
          <Entry value="6" text="Minima"/>
        </EnumerationDomain>
        <Documentation>
          The partitions that serve as sections. Rank and Level need a Partition Entropy Filter
          upstream. Clearest is the one with the lowest scatter among those that nearly every cycle
          crosses. Maxima and Minima give the classical map of the signal's peaks or troughs.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="AvailablePatterns" command="GetAvailablePatterns"
                            information_only="1" repeatable="1" si_class="vtkSIDataArrayProperty"
                            panel_visibility="never">
        <Documentation>The first 1,000 of the patterns that occur, best first.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Pattern" label="Pattern" command="SetPattern"
                            number_of_elements="1" default_values="4,3,2,1"
                            panel_widget="ordinal_pattern">
        <StringListDomain name="patterns">
          <RequiredProperties>
            <Property name="AvailablePatterns" function="ArrayList"/>
          </RequiredProperties>
        </StringListDomain>
        <Documentation>
          The pattern of the section, in the ranking chosen upstream: 4,3,2,1 or [4, 3, 2, 1] or 4 3
          2 1 or, up to order 9, 4321.
        </Documentation>
        <Hints>
          <NoDefault/>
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
      <IntVectorProperty name="Crossing" label="Crossing" command="SetCrossing"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Sample"/>
          <Entry value="1" text="Interpolated"/>
        </EnumerationDomain>
        <Documentation>
          Sample takes a crossing at the first window in the partition, as the paper does.
          Interpolated finds the instant between two samples, which gives a much sharper map.
        </Documentation>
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
          The array whose values are plotted. (automatic) is the signal that was partitioned,
          smoothed if noise is handled.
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
      @Summary@
      <PropertyGroup label="Section">
        <Property name="Sections"/>
        <Property name="Pattern"/>
        <Property name="Rank"/>
        <Property name="Level"/>
      </PropertyGroup>
      <PropertyGroup label="Map">
        <Property name="Crossing"/>
        <Property name="Iterate"/>
        <Property name="Observable"/>
        <Property name="Component"/>
      </PropertyGroup>
      <Hints>
        <OrdinalPresent/>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/FirstReturnMapFilter.svg"/>
        <View type="None" port="1"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
