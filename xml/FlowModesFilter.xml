<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="FlowModesFilter" label="Flow Modes Filter" class="vtkFlowModesFilter">
      <Documentation short_help="Gives the mean and the leading modes of a simulation.">
        Runs through the time steps of a mesh twice, and decomposes the signal into its mean and its
        leading modes (POD). All components of a vector are taken, whatever Component is, and each
        place counts for the size of its cells. The first output is the series of the amplitudes,
        whose leading ones are the channels of one system for the filters downstream. The second is
        the mesh with the mean and the modes.
      </Documentation>
      @Temporal@
      <OutputPort name="Amplitudes" index="0"/>
      <OutputPort name="Modes" index="1"/>
      <IntVectorProperty name="NumberOfModes" label="Number Of Modes" command="SetNumberOfModes"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0" max="100"/>
        <Documentation>
          The most modes to give. There are fewer where the rest is rounding. 0 gives six, or up to
          40 where the flow's state needs them.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="LeaveOutStartUp" label="Leave Out Start Up" command="SetLeaveOutStartUp"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Leaves out the first steps where they lie far outside all that the last ones do.
        </Documentation>
      </IntVectorProperty>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections" icon=":/OrdinalSections/FlowModesFilter.svg"/>
        <View type="XYChartView" port="0"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
