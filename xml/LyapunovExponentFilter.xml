<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="LyapunovExponentFilter" label="Lyapunov Exponent Filter"
                 class="vtkLyapunovExponentFilter">
      <Documentation short_help="Estimates the Lyapunov exponent from a return map.">
        Gives the largest Lyapunov exponent with a 95% interval, for each section of a First Return
        Map Filter. From the map alone it is the mean logarithm of the slope over the mean return
        time, which needs a curve and interpolated crossings. Given the Series too, it follows the
        whole state of the system and keeps the better estimate. Reliable is 0, with a Reason, when
        the number is not precise, or no chaos is shown.
      </Documentation>
      @Filter@
      <InputProperty name="Series" command="SetInputConnection" port_index="1" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          The series that the map was made from. With it, the exponent is also found where the map
          is no curve.
        </Documentation>
      </InputProperty>
      <OutputPort name="Exponents" index="0"/>
      @Summary@
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/LyapunovExponentFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
