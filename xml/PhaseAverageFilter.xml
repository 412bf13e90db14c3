<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="PhaseAverageFilter" label="Phase Average Filter" class="vtkPhaseAverageFilter">
      <Documentation short_help="Gives the mean cycle of a simulation, or its crossings.">
        Averages a mesh with time steps at each phase between the crossings of a section, or gives
        the flow at each crossing. Both play as an animation. With an automatic Signal, it takes
        every array that could be one, and all components whatever Component is.
      </Documentation>
      @Temporal@
      <InputProperty name="ReturnMap" command="SetInputConnection" port_index="1" null_on_empty="1">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Hints>
          <Optional/>
        </Hints>
        <Documentation>
          A First Return Map Filter on the modes of the mesh, or on a probe with the same times.
          With a Period it is optional, and says only where the first cycle starts.
        </Documentation>
      </InputProperty>
      <IntVectorProperty name="Frames" label="Frames" command="SetFrames"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Phases"/>
          <Entry value="1" text="Crossings"/>
        </EnumerationDomain>
        <Documentation>
          The time steps of the output: the mean at each phase from 0 to 1, or the flow at the time
          of each crossing.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="NumberOfPhases" label="Number Of Phases" command="SetNumberOfPhases"
                         number_of_elements="1" default_values="24">
        <IntRangeDomain name="range" min="1" max="1000"/>
        <Documentation>
          The frames of one cycle. Any phase between them can be asked for too.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Harmonics" label="Harmonics" command="SetHarmonics"
                         number_of_elements="1" default_values="11">
        <IntRangeDomain name="range" min="0" max="100"/>
        <Documentation>
          The most harmonics of the mean cycle. Fewer give a smoother mean in less memory.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Period" label="Period" command="SetPeriod"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The duration of a cycle, in the mesh's time. With 0 the cycles come from the map.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="WholePeriod" label="Whole Period" command="SetWholePeriod"
                         number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Takes several returns as one cycle, or a fixed period, where that fits the flow plainly
          better than single returns do.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="RejectOutliers" label="Reject Outliers" command="SetRejectOutliers"
                         number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Leaves out values that lie wildly far from the mean cycle, as some of PIV's do.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
        <Documentation>The phases, or the times of the crossings.</Documentation>
      </DoubleVectorProperty>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections" icon=":/OrdinalSections/PhaseAverageFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
