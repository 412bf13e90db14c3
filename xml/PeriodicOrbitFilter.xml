<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="PeriodicOrbitFilter" label="Periodic Orbit Filter"
                 class="vtkPeriodicOrbitFilter">
      <Documentation short_help="Finds the periodic orbits of a return map.">
        Lists the primitive periodic orbits on each section of a First Return Map Filter. The
        outputs are their table, their loops on the attractor, and their points on the map. Use
        interpolated crossings.
      </Documentation>
      @Filter@
      <InputProperty name="Attractor" command="SetInputConnection" port_index="1"
                     null_on_empty="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>A Delay Embedding Filter on the same series, to draw loops on.</Documentation>
        <Hints>
          <Optional/>
        </Hints>
      </InputProperty>
      <InputProperty name="Regime" command="SetInputConnection" port_index="2" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          A Regime Filter on the same series. With it, orbits are listed only for a chaotic signal,
          and a periodic signal gets its one stable cycle.
        </Documentation>
      </InputProperty>
      <InputProperty name="Series" command="SetInputConnection" port_index="3" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          The series that the map was made from. With it and a Regime, orbits are also found where
          the map is no curve.
        </Documentation>
      </InputProperty>
      <OutputPort name="Orbits" index="0"/>
      <OutputPort name="Loops" index="1"/>
      <OutputPort name="Map Points" index="2"/>
      <IntVectorProperty name="MaximumPeriod" label="Maximum Period" command="SetMaximumPeriod"
                         number_of_elements="1" default_values="4">
        <IntRangeDomain name="range" min="1" max="12"/>
        <Documentation>The most returns in an unstable orbit.</Documentation>
      </IntVectorProperty>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/PeriodicOrbitFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
