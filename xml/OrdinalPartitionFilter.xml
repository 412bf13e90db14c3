<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="OrdinalPartitionFilter" label="Ordinal Partition Filter"
                 class="vtkOrdinalPartitionFilter"
                 base_proxygroup="ordinal_internal" base_proxyname="OrdinalSignalFilter">
      <Documentation short_help="Cuts a series into ordinal partitions.">
        Gives each sample the ordinal pattern of the window that it starts, as PartitionId, and
        marks with IsEntrance the samples where the pattern changes. Entering a partition is
        crossing a Poincare section.
      </Documentation>
      <IntVectorProperty name="Order" label="Order" command="SetOrder"
                         number_of_elements="1" default_values="4">
        <IntRangeDomain name="range" min="2" max="18"/>
        <Documentation>
          The number of values in a window. A higher order gives more and thinner partitions.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Stride" label="Stride" command="SetStride"
                         number_of_elements="1" default_values="1">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>The number of samples from one window to the next.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Ranking" label="Ranking" command="SetRanking"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Chronological"/>
          <Entry value="1" text="Amplitude"/>
        </EnumerationDomain>
        <Documentation>
          How patterns are spelled; the ids stay the same. The values (9, 10, 6) are 3,1,2
          chronologically (the positions, from the lowest value to the highest) and 2,1,3 by
          amplitude (the rank of each position, 1 for the highest).
        </Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Window">
        <Property name="Order"/>
        <Property name="Delay"/>
        <Property name="ChosenDelay"/>
        <Property name="DelayCriterion"/>
        <Property name="Stride"/>
        <Property name="Ranking"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Ordinal Sections"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
