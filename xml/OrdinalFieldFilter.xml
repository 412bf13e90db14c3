<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="OrdinalFieldFilter" label="Ordinal Field Filter"
                 class="vtkOrdinalFieldFilter">
      <Documentation short_help="Shows where a simulation is chaotic, and where to put a probe.">
        Runs through the time steps of a mesh, and gives each point or cell its behaviour: steady,
        decaying, growing, periodic, quasi-periodic, chaotic or noise. It also gives the permutation
        entropy and the complexity of its history, and the mean return time, the scatter and the
        period of its return map. The second output marks the best place for a probe.
      </Documentation>
      @Temporal@
      <InputProperty name="Modes" command="SetInputConnection" port_index="1" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          A Flow Modes Filter on the same signal. Without it, the modes are found here.
        </Documentation>
      </InputProperty>
      <InputProperty name="Regime" command="SetInputConnection" port_index="2" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          A Regime Filter on those Modes. Without it, they are judged here, with no cleaning.
        </Documentation>
      </InputProperty>
      <OutputPort name="Field" index="0"/>
      <OutputPort name="Clearest Place" index="1"/>
      <IntVectorProperty name="Order" label="Order" command="SetOrder"
                         number_of_elements="1" default_values="4">
        <IntRangeDomain name="range" min="2" max="8"/>
        <Documentation>The number of values in a window.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Delay" label="Delay" command="SetDelay"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The time steps from one value of a window to the next. 0 chooses it from a sample of the
          places, for which up to 2,048 steps are read twice unless Modes is given.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="MaximumReturns" label="Maximum Returns" command="SetMaximumReturns"
                         number_of_elements="1" default_values="200" panel_visibility="advanced">
        <IntRangeDomain name="range" min="5"/>
        <Documentation>
          The last so many returns of a place give its scatter, its period and its behaviour.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="LeaveOutStartUp" label="Leave Out Start Up"
                         command="SetLeaveOutStartUp" number_of_elements="1" default_values="1"
                         panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Judges the behaviours after the start-up. Where Modes is given, its own setting holds.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ChosenDelay" label="Chosen Delay" command="GetChosenDelay"
                         information_only="1" number_of_elements="1" default_values="0"
                         panel_visibility="default" panel_widget="ordinal_report">
        <SimpleIntInformationHelper/>
        <Documentation>The delay that was used, in time steps.</Documentation>
        <Hints>
          @ReadOnly@
        </Hints>
      </IntVectorProperty>
      <IntVectorProperty name="IsSolid" label="Is Solid" command="GetIsSolid"
                         information_only="1" number_of_elements="1" default_values="0"
                         panel_visibility="never">
        <SimpleIntInformationHelper/>
        <Documentation>Whether the mesh has cells of three dimensions.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="MovingBounds" label="Moving Bounds" command="GetMovingBounds"
                            information_only="1" number_of_elements="6"
                            default_values="0 0 0 0 0 0" panel_visibility="never">
        <SimpleDoubleInformationHelper/>
        <Documentation>
          The bounds of the places that move by a tenth of the most that any does, or else of all.
        </Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="Headline" label="Headline" command="GetHeadline"
                            information_only="1" number_of_elements="1" default_values=""
                            panel_visibility="default" panel_widget="ordinal_report">
        <SimpleStringInformationHelper/>
        <Documentation>What the whole flow does, with its frequency.</Documentation>
        <Hints>
          <Widget type="multi_line"/>
          @ReadOnly@
        </Hints>
      </StringVectorProperty>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections" icon=":/OrdinalSections/OrdinalFieldFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
