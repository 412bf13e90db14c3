<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="OrdinalNetworkFilter" label="Ordinal Network Filter"
                 class="vtkOrdinalNetworkFilter">
      <Documentation short_help="Draws the network of partitions or of entropy levels.">
        Counts the steps from each window to the next. The outputs are a drawing of the network, the
        table of its edges, and one row of measures of the whole series, such as the permutation
        entropy. The input comes from an Ordinal Partition Filter or a Partition Entropy Filter.
      </Documentation>
      @Filter@
      <OutputPort name="Network" index="0"/>
      <OutputPort name="Edges" index="1"/>
      <OutputPort name="Measures" index="2"/>
      <IntVectorProperty name="Nodes" label="Nodes" command="SetNodes"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Partitions"/>
          <Entry value="1" text="Levels"/>
        </EnumerationDomain>
        <Documentation>
          What the nodes are. Levels need a Partition Entropy Filter upstream.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="MaximumNodes" label="Maximum Nodes" command="SetMaximumNodes"
                         number_of_elements="1" default_values="500" panel_visibility="advanced">
        <IntRangeDomain name="range" min="1" max="2000"/>
        <Documentation>
          The most nodes that are drawn, with up to ten edges for each. The table has all edges.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <OrdinalPresent/>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/OrdinalNetworkFilter.svg"/>
        <View type="None" port="1"/>
        <View type="None" port="2"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
