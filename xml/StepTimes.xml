<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="StepTimes" label="Step Times" class="vtkStepTimes">
      <Documentation short_help="Gives the time steps of a source other times.">
        Gives the time steps of a source other times, as the numbers of a series of files tell them
        where one is lost or the interval of output changes.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <Documentation>Any source with time steps.</Documentation>
      </InputProperty>
      <DoubleVectorProperty name="Times" label="Times" command="AddTime" clean_command="ClearTimes"
                            repeat_command="1" number_of_elements_per_command="1">
        <Documentation>
          One for each step. Unless they rise, and are as many as the steps, nothing is changed.
        </Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
        <Documentation>The times of the output.</Documentation>
      </DoubleVectorProperty>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
