<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="ForecastFilter" label="Forecast Filter"
                 class="vtkForecastFilter">
      <Documentation short_help="Continues a record, and says how far that can be trusted.">
        Gives the Forecast of each later sample, and the band from Lower to Upper that nine in ten
        of the recorded values will lie in. Chaos is continued by a law that is fitted to the
        record, a cycle or a torus goes on as it is, and noise gets its linear forecast. The second
        output has a forecast of the record's own end, by a model that has not seen it, beside what
        was Recorded. The third has the points of a chart of both.
      </Documentation>
      @Signal@
      @Channels@
      @Profile@
      <InputProperty name="Exponents" command="SetInputConnection" port_index="1" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          A Lyapunov Exponent Filter on the same signal, so that the Summary counts in the same
          Lyapunov time.
        </Documentation>
      </InputProperty>
      <IntVectorProperty name="Steps" label="Steps" command="SetSteps"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0" max="100000"/>
        <Documentation>
          The samples to forecast. 0 takes ten Lyapunov times, from 8 to 25 cycles.
        </Documentation>
      </IntVectorProperty>
      <OutputPort name="Forecast" index="0"/>
      <OutputPort name="Check" index="1"/>
      <OutputPort name="Chart" index="2"/>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/ForecastFilter.svg"/>
        <View type="None" port="0"/>
        <View type="None" port="1"/>
        <View type="None" port="2"/>
        <OrdinalPresent/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
