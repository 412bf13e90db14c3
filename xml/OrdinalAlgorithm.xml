<ServerManagerConfiguration>
  <ProxyGroup name="ordinal_internal">
    <SourceProxy name="OrdinalAlgorithm" class="vtkOrdinalAlgorithm">
      <StringVectorProperty name="Status" command="GetStatus" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="never">
        <SimpleStringInformationHelper/>
        <Documentation>Empty after success; after a failure, its cause and its cure.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Warnings" command="GetWarnings" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="never">
        <SimpleStringInformationHelper/>
        <Documentation>The warnings of the last execution, one a line.</Documentation>
      </StringVectorProperty>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
