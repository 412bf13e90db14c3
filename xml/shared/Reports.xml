<StringVectorProperty name="Status" command="GetStatus" information_only="1"
                      number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>Empty after success; after a failure, its cause and its cure.</Documentation>
  <Hints>
    <Widget type="multi_line"/>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="Status" value="" inverse="1"/>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
<StringVectorProperty name="Warnings" command="GetWarnings" information_only="1"
                      number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>The warnings of the last execution, one a line.</Documentation>
  <Hints>
    <Widget type="multi_line"/>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="Warnings" value="" inverse="1"/>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
