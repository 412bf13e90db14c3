<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="DynamicalSystemSource" label="Dynamical System Source"
                 class="vtkDynamicalSystemSource">
      <Documentation short_help="Samples the Lorenz, Rossler or Mackey-Glass system.">
        Integrates a chaotic system to fourth order, repeatably from a seed. The output is a line
        with Time, x and, for the flows, y and z.
      </Documentation>
      @Reports@
      <IntVectorProperty name="System" label="System"
                         command="SetSystem" number_of_elements="1" default_values="0">
        <Documentation>
          The equations.
        </Documentation>
        <EnumerationDomain name="enum">
          <Entry value="0" text="Lorenz"/>
          <Entry value="1" text="Rossler"/>
          <Entry value="2" text="MackeyGlass"/>
        </EnumerationDomain>
      </IntVectorProperty>
      <DoubleVectorProperty name="LorenzSigma" label="Lorenz Sigma"
                         command="SetLorenzSigma" number_of_elements="1" default_values="10">
        <Documentation>
          sigma in dx/dt = sigma (y - x), dy/dt = x (rho - z) - y, dz/dt = x y - beta z.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="LorenzRho" label="Lorenz Rho"
                         command="SetLorenzRho" number_of_elements="1" default_values="28">
        <Documentation>
          rho in dx/dt = sigma (y - x), dy/dt = x (rho - z) - y, dz/dt = x y - beta z.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="LorenzBeta" label="Lorenz Beta"
                         command="SetLorenzBeta" number_of_elements="1" default_values="2.6666666666666665">
        <Documentation>
          beta in dx/dt = sigma (y - x), dy/dt = x (rho - z) - y, dz/dt = x y - beta z.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="RosslerA" label="Rossler A"
                         command="SetRosslerA" number_of_elements="1" default_values="0.2">
        <Documentation>
          a in dx/dt = -y - z, dy/dt = x + a y, dz/dt = b + (x - c) z.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="1"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="RosslerB" label="Rossler B"
                         command="SetRosslerB" number_of_elements="1" default_values="0.2">
        <Documentation>
          b in dx/dt = -y - z, dy/dt = x + a y, dz/dt = b + (x - c) z.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="1"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="RosslerC" label="Rossler C"
                         command="SetRosslerC" number_of_elements="1" default_values="9">
        <Documentation>
          c in dx/dt = -y - z, dy/dt = x + a y, dz/dt = b + (x - c) z.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="1"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="MackeyGlassBeta" label="Mackey Glass Beta"
                         command="SetMackeyGlassBeta" number_of_elements="1" default_values="2">
        <Documentation>
          beta in dx/dt = beta u / (1 + u^exponent) - gamma x, with u = x(t - delay).
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="2"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="MackeyGlassGamma" label="Mackey Glass Gamma"
                         command="SetMackeyGlassGamma" number_of_elements="1" default_values="1">
        <Documentation>
          gamma in dx/dt = beta u / (1 + u^exponent) - gamma x, with u = x(t - delay).
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="2"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="MackeyGlassDelay" label="Mackey Glass Delay"
                         command="SetMackeyGlassDelay" number_of_elements="1" default_values="2">
        <Documentation>
          delay in dx/dt = beta u / (1 + u^exponent) - gamma x, with u = x(t - delay).
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="2"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="MackeyGlassExponent" label="Mackey Glass Exponent"
                         command="SetMackeyGlassExponent" number_of_elements="1" default_values="9.65">
        <Documentation>
          exponent in dx/dt = beta u / (1 + u^exponent) - gamma x, with u = x(t - delay).
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="System" value="2"/>
        </Hints>
      </DoubleVectorProperty>
      <IntVectorProperty name="NumberOfSamples" label="Number Of Samples"
                         command="SetNumberOfSamples" number_of_elements="1" default_values="100000">
        <Documentation>
          The number of samples in the output.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="TimeStep" label="Time Step"
                         command="SetTimeStep" number_of_elements="1" default_values="0.01">
        <Documentation>
          The time between samples. Above 0.01 it is integrated in several steps.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="TransientSamples" label="Transient Samples"
                         command="SetTransientSamples" number_of_elements="1" default_values="900000">
        <Documentation>
          The number of samples discarded first, while the state settles on the attractor.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Seed" label="Seed"
                         command="SetSeed" number_of_elements="1" default_values="1">
        <Documentation>
          Decides the initial state and the noise.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Noise" label="Noise"
                         command="SetNoise" number_of_elements="1" default_values="0">
        <Documentation>
          White Gaussian measurement noise, as a share of each variable's standard deviation.
        </Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Equations">
        <Property name="System"/>
        <Property name="LorenzSigma"/>
        <Property name="LorenzRho"/>
        <Property name="LorenzBeta"/>
        <Property name="RosslerA"/>
        <Property name="RosslerB"/>
        <Property name="RosslerC"/>
        <Property name="MackeyGlassBeta"/>
        <Property name="MackeyGlassGamma"/>
        <Property name="MackeyGlassDelay"/>
        <Property name="MackeyGlassExponent"/>
      </PropertyGroup>
      <PropertyGroup label="Sampling">
        <Property name="NumberOfSamples"/>
        <Property name="TimeStep"/>
        <Property name="TransientSamples"/>
        <Property name="Seed"/>
        <Property name="Noise"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/DynamicalSystemSource.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
