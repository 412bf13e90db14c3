<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="NetCdfGridReader" label="NetCdf Grid Reader" class="vtkNetCdfGridReader">
      <Documentation short_help="Reads a grid with time steps from NetCDF files.">
        Reads a grid with time steps by the CF conventions: packed values are unpacked, fill values
        are gaps, each file has its own origin of time, and the points of a latitude count for their
        area.
      </Documentation>
      @Reports@
      <StringVectorProperty name="FileNames" label="File Names" command="AddFileName"
                            clean_command="ClearFileNames" repeat_command="1"
                            number_of_elements_per_command="1">
        <FileListDomain name="files"/>
        <Documentation>The files of one run, in any order.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Variable" label="Variable" command="SetVariable"
                            number_of_elements="1" default_values="">
        <Documentation>
          All variables on the grid of this one are read. When empty, it is the largest grid.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ApplyAttributes" label="Apply Attributes" command="SetApplyAttributes"
                         number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>When off, the numbers are read as they are stored.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
        <Documentation>The times, in the unit of the first file and from its origin.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Ordinal Sections" icon=":/OrdinalSections/SweepReader.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
