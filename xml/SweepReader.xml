<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="SweepReader" label="Sweep Reader"
                 class="vtkSweepReader">
      <Documentation short_help="Reads many recordings, each made at one setting of a parameter.">
        Reads many recordings, in any format of the Time Series Reader, into a block each. Each
        block has its Parameter, which by default is the number that varies among the files' names.
        A file that cannot be read is named and skipped. Detected is of the first file.
      </Documentation>
      @Reports@
      <StringVectorProperty name="FileNames" label="File Names" command="AddFileName"
                            clean_command="ClearFileNames" repeat_command="1"
                            number_of_elements_per_command="1">
        <FileListDomain name="files"/>
        <Documentation>The files to read.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Parameters" label="Parameters" command="AddParameter"
                            clean_command="ClearParameters" repeat_command="1"
                            number_of_elements_per_command="1" panel_visibility="advanced">
        <Documentation>
          One number for each file, in their order, in place of those in the names.
        </Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="ParameterFile" label="Parameter File" command="SetParameterFile"
                            number_of_elements="1" default_values="">
        <FileListDomain name="files"/>
        <Documentation>
          A table with a column of the files' names and a column of their parameters.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ParameterName" label="Parameter Name" command="SetParameterName"
                            number_of_elements="1" default_values="">
        <Documentation>
          What an axis calls the parameter; when empty it comes from the names or the table.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ReadOnDemand" label="Read On Demand" command="SetReadOnDemand"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Leaves the blocks without rows, and lets a Bifurcation Diagram Filter read each file when
          it comes to it. The files then need not fit in memory together, but no other filter sees
          their samples.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="SplitRuns" label="Split Runs" command="SetSplitRuns"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Reads one file, and gives a block for each run in it, such as its columns, its arrays or
          the steps of a SPICE simulation.
        </Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Sweep">
        <Property name="FileNames"/>
        <Property name="SplitRuns"/>
        <Property name="Parameters"/>
        <Property name="ParameterFile"/>
        <Property name="ParameterName"/>
        <Property name="ReadOnDemand"/>
      </PropertyGroup>
      @ReadOptions@
      <Hints>
        <ShowInMenu category="Ordinal Sections" icon=":/OrdinalSections/SweepReader.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
