<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="TimeSeriesReader" label="Time Series Reader" class="vtkTimeSeriesReader"
                 base_proxygroup="ordinal_internal" base_proxyname="OrdinalAlgorithm">
      <Documentation short_help="Reads a recording saved as delimited text.">
        Reads delimited text, with comments and an optional header, into a table.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The file to read.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Delimiter" command="SetDelimiter" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Comma"/>
          <Entry value="2" text="Semicolon"/>
          <Entry value="3" text="Tab"/>
          <Entry value="4" text="Spaces"/>
        </EnumerationDomain>
        <Documentation>What separates the fields of a row.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Header" command="SetHeader" number_of_elements="1"
                         default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Present"/>
          <Entry value="2" text="Absent"/>
        </EnumerationDomain>
        <Documentation>Whether the first row names the columns.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="DetectTime" label="Detect Time" command="SetDetectTime"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Also gives as Time a column named t or time, or an unnamed first column that only rises.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="MissingValues" label="Missing Values" command="AddMissingValue"
                            clean_command="ClearMissingValues" repeat_command="1"
                            number_of_elements_per_command="1">
        <Documentation>Numbers that stand for a missing sample, such as -9999.</Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Layout">
        <Property name="Delimiter"/>
        <Property name="Header"/>
        <Property name="DetectTime"/>
      </PropertyGroup>
      <Hints>
        <ReaderFactory extensions="csv CSV tsv txt dat" file_description="Time series"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
