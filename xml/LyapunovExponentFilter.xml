<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="LyapunovExponentFilter" label="Lyapunov Exponent Filter"
                 class="vtkLyapunovExponentFilter">
      <Documentation short_help="Estimates the Lyapunov exponent from a return map.">
        Gives, for each section of a First Return Map Filter, the mean logarithm of the slope of the
        map over the mean return time, with a 95% interval. Reliable is 0, with a Reason, when the
        map does not support the number. Use interpolated crossings.
      </Documentation>
      @Filter@
      <OutputPort name="Exponents" index="0"/>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/LyapunovExponentFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
