<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SignalConditioningFilter" label="Signal Conditioning Filter"
                 class="vtkSignalConditioningFilter">
      <Documentation short_help="Removes drift, hum, spikes and idle stretches.">
        Makes a record steady. The result is the array ConditionedSignal, which is the signal
        downstream. Samples that are left out become gaps, so the rows stay as they were. What
        cannot be treated safely gets a warning.
      </Documentation>
      @Signal@
      @Profile@
      <DoubleVectorProperty name="Stretch" label="Stretch" command="SetStretch"
                            number_of_elements="2" default_values="0 0">
        <Documentation>
          The first and the last time to use. 0 and 0 is all of the record.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Resample" label="Resample" command="SetResample"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Interpolates every numeric array to equal steps of time, with as many samples as before.
          Arrays of text are left out.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Spikes" label="Spikes" command="SetSpikes"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Treat"/>
          <Entry value="1" text="Warn"/>
          <Entry value="2" text="Ignore"/>
        </EnumerationDomain>
        <Documentation>
          Lone samples far off the signal. Treat interpolates over them.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Idle" label="Idle" command="SetIdle"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Treat"/>
          <Entry value="1" text="Warn"/>
          <Entry value="2" text="Ignore"/>
        </EnumerationDomain>
        <Documentation>
          Long stretches that are flat or hold only weak noise. Treat leaves them out. Clipped peaks
          get a warning, unless this is Ignore.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="StartUp" label="Start Up" command="SetStartUp"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Treat"/>
          <Entry value="1" text="Warn"/>
          <Entry value="2" text="Ignore"/>
        </EnumerationDomain>
        <Documentation>
          A transient at the start. Treat leaves it out.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Drift" label="Drift" command="SetDrift"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Treat"/>
          <Entry value="1" text="Warn"/>
          <Entry value="2" text="Ignore"/>
        </EnumerationDomain>
        <Documentation>
          A slow, smooth change of the baseline. Treat subtracts it.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Hum" label="Hum" command="SetHum"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Treat"/>
          <Entry value="1" text="Warn"/>
          <Entry value="2" text="Ignore"/>
        </EnumerationDomain>
        <Documentation>
          A line at 50 or 60 Hz, with time in seconds. Treat subtracts it and its harmonics, unless
          it may be the system's own drive.
        </Documentation>
      </IntVectorProperty>
      @Summary@
      <IntVectorProperty name="Findings" label="Findings"
                         command="GetFindings" information_only="1"
                         number_of_elements="1" default_values="0"
                         panel_visibility="never" panel_widget="ordinal_report">
        <SimpleIntInformationHelper/>
        <Documentation>
          How many things were treated or warned of.
        </Documentation>
        <Hints>
          @ReadOnly@
        </Hints>
      </IntVectorProperty>
      <PropertyGroup label="Time">
        <Property name="Stretch"/>
        <Property name="Resample"/>
      </PropertyGroup>
      <PropertyGroup label="Faults">
        <Property name="Spikes"/>
        <Property name="Idle"/>
        <Property name="StartUp"/>
        <Property name="Drift"/>
        <Property name="Hum"/>
        <Property name="Summary"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/SignalConditioningFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
