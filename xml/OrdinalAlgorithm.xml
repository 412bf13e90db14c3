<ServerManagerConfiguration>
  <ProxyGroup name="ordinal_internal">
    <SourceProxy name="OrdinalAlgorithm" class="vtkOrdinalAlgorithm">
      <!-- Status is never "never", so what is only reported cannot be typed over. -->
      <StringVectorProperty name="Status" command="GetStatus" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="default">
        <SimpleStringInformationHelper/>
        <Documentation>Empty after success; after a failure, its cause and its cure.</Documentation>
        <Hints>
          <Widget type="multi_line"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Status" value="" inverse="1"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="enabled_state"
                                   property="Status" value="never"/>
        </Hints>
      </StringVectorProperty>
      <StringVectorProperty name="Warnings" command="GetWarnings" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="default">
        <SimpleStringInformationHelper/>
        <Documentation>The warnings of the last execution, one a line.</Documentation>
        <Hints>
          <Widget type="multi_line"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Warnings" value="" inverse="1"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="enabled_state"
                                   property="Status" value="never"/>
        </Hints>
      </StringVectorProperty>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
