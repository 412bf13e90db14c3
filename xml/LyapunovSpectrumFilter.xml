<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="LyapunovSpectrumFilter" label="Lyapunov Spectrum Filter"
                 class="vtkLyapunovSpectrumFilter">
      <Documentation short_help="Estimates all the Lyapunov exponents that the data supports.">
        Fits one law of motion to the Channels, and gives its Lyapunov exponents, the largest first,
        each with a 95% interval and its own Reliable. Delays are added only where the channels
        leave the state incomplete. An exponent that the data does not decide is not listed, and
        the Summary says why. The second output has the Kaplan-Yorke dimension, the sum of the
        positive exponents, and whether the system is shown to be hyperchaotic or conservative. The
        third has the points of a chart.
      </Documentation>
      @Signal@
      @Channels@
      @Profile@
      <InputProperty name="Exponents" command="SetInputConnection" port_index="1" null_on_empty="1">
        @OptionalInput@
        <Documentation>
          A Lyapunov Exponent Filter on the same signal. Its exponent is the one that is listed where
          no model of the motion holds.
        </Documentation>
      </InputProperty>
      <OutputPort name="Spectrum" index="0"/>
      <OutputPort name="Measures" index="1"/>
      <OutputPort name="Chart" index="2"/>
      @Summary@
      @ChannelsSummary@
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/LyapunovSpectrumFilter.svg"/>
        <View type="None" port="2"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
